import type { StateInfo, Tree } from '@treestate/core';
import { describeAlone, nestingLimit } from '../graph/index.js';
import { quote } from '../values/index.js';
import { cached } from './gather.js';
import { remarksOn } from './remarks.js';

/** Something that `analyze` has to say about a state. */
export interface Finding {
  readonly kind: 'unreachable' | 'dead-end' | 'shadowed' | 'missing-input';
  readonly state: string;
  /** For a state of a nested machine, the states that hold that machine, outermost first. */
  readonly within: readonly string[];
  /** What is wrong and how to mend it, in one line. */
  readonly message: string;
}

/** What `analyze` returns. Each list is in definition order. */
export interface Analysis {
  /** Faults that hold whatever the tree's functions do. */
  readonly problems: readonly Finding[];
  /** Faults that depend on what a function does, such as making a move that it has not declared. */
  readonly unknowns: readonly Finding[];
}

/**
 * Finds unreachable states, dead ends, handlers that never run and history states that lose an input,
 * in a tree and its nested machines. It runs no handler, guard or hook. `meta: { allow: ['dead-end'] }`
 * silences a kind of finding for a state and the states inside it.
 *
 * @example
 * expect(analyze(account).problems).toEqual([]);
 */
export function analyze(tree: Tree): Analysis {
  const problems: Finding[] = [];
  const unknowns: Finding[] = [];
  const seen = new Set<Tree>();
  const mayFollow = nestingLimit();

  const allowedIn: (state: StateInfo | undefined) => readonly unknown[] = cached((state) =>
    state ? [...new Set([state.config.meta?.allow, allowedIn(state.parent)].flat())] : [],
  );

  const visit = (tree: Tree, within: readonly string[]): void => {
    seen.add(tree);
    for (const { kind, state, text, isCertain } of remarksOn(describeAlone(tree))) {
      const { name } = state;
      // A nested machine need not end by itself: its owner can leave, or count it as done.
      if (kind === 'dead-end' && within.length) continue;
      if (allowedIn(tree.states.get(name)).includes(kind)) continue;
      const message = `${quote(name)} ${text}`;
      (isCertain ? problems : unknowns).push({ kind, state: name, within, message });
    }
    for (const { name, config } of tree.states.values()) {
      const child = config.machine?.tree;
      if (child && !seen.has(child) && mayFollow(within.length + 1)) {
        visit(child, [...within, name]);
      }
    }
  };

  visit(tree, []);
  return { problems, unknowns };
}
