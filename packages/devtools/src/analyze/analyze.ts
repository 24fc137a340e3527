import type { Tree } from '@treestate/core';
import { type Drawable, isXStateGraph, nestingLimit } from '../graph/index.js';
import { quote } from '../values/index.js';
import { type Subject, treeSubject, xstateSubject } from './subjects.js';

/** Something that `analyze` has to say about a state. */
export interface Finding {
  readonly kind: 'unreachable' | 'dead-end' | 'shadowed' | 'missing-input' | 'unimplemented';
  /** Its name. For an XState machine, its path, such as `cart.paying`. */
  readonly state: string;
  /** For a state of a nested machine, the states that hold that machine, outermost first. */
  readonly within: readonly string[];
  /** For `unimplemented`, the name that is missing. */
  readonly uses?: { readonly kind: 'action' | 'actor' | 'delay' | 'guard'; readonly name: string };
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
 * silences a kind of finding for a state and the states inside it. What `fromXState` returns is
 * checked by XState's rules.
 *
 * @example
 * expect(analyze(account).problems).toEqual([]);
 */
export function analyze(tree: Drawable): Analysis {
  const problems: Finding[] = [];
  const unknowns: Finding[] = [];
  const seen = new Set<unknown>();
  const mayFollow = nestingLimit();

  const visit = (subject: Subject, within: readonly string[]): void => {
    seen.add(subject.identity);
    for (const { kind, state, text, isCertain, uses } of subject.remarks()) {
      const { name } = state;
      // A nested machine need not end by itself: its owner can leave, or count it as done.
      if (kind === 'dead-end' && within.length) continue;
      if (subject.allowedIn(name).includes(kind)) continue;
      const message = `${quote(name)} ${text}`;
      (isCertain ? problems : unknowns).push({
        kind,
        state: name,
        within,
        ...(uses && { uses }),
        message,
      });
    }
    for (const [name, child] of subject.nested()) {
      if (!seen.has(child.identity) && mayFollow(within.length + 1)) {
        visit(child, [...within, name]);
      }
    }
  };

  visit(isXStateGraph(tree) ? xstateSubject(tree) : treeSubject(tree as Tree), []);
  return { problems, unknowns };
}
