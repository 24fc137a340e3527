import { fail } from '../base/errors.js';
import { misspelt, quote } from '../base/text.js';
import { listOf } from '../base/values.js';
import { contains, type Node } from './node.js';

/** A checked destination. Equal moves are one object, so that routes can be cached by identity. */
export interface Move {
  readonly source: Node;
  readonly targets: readonly Node[];
  /** The ancestor to re-enter from, or `false` to keep a target that is active. */
  readonly reenter: Node | false | undefined;
}

/** Looks up a name that the definition or the code of `asker` used. */
export const find = (asker: Node, name: unknown): Node =>
  asker.tree.states.get(name as string) ??
  fail('UNKNOWN_STATE', asker.name, `unknown state ${misspelt(name, asker.tree.states.keys())}`);

export function moveFrom(source: Node, to: unknown, reenter?: boolean | string): Move {
  // No state's name begins with `#`, so the two kinds of key cannot collide.
  const key =
    typeof to === 'string' && reenter === undefined ? to : `#${JSON.stringify([to, reenter])}`;
  const { moves, tree } = source;
  return moves.get(key) ?? tree.remember(moves, key, createMove(source, to, reenter), key.length);
}

function createMove(source: Node, to: unknown, reenter?: boolean | string): Move {
  const targets = listOf(to ?? null).map((name) => find(source, name));
  const from = reenter === true ? undefined : reenter;
  const ancestor = typeof from === 'string' ? find(source, from) : from;
  const chosen = new Map<Node, Node>();

  for (const target of targets) {
    if (ancestor && !contains(ancestor, target)) {
      fail('BAD_TARGET', source.name, `reenter must name an ancestor of ${quote(target.name)}.`);
    }
    for (let node = target; node.parent; node = node.parent) {
      const rival = chosen.get(node.parent) ?? node;
      if (rival !== node && (!node.parent.parallel || rival.history || node.history)) {
        const pair = `${quote(rival.name)} and ${quote(node.name)}`;
        fail('BAD_TARGET', source.name, `${pair} cannot be active together. Target one a region.`);
      }
      chosen.set(node.parent, node);
    }
  }
  return { source, targets, reenter: ancestor };
}

/** Where a state, or the parent of a history state, starts. */
export function choiceOf(chooser: Node, to: unknown): Move {
  const move = moveFrom(chooser, to);
  const within = chooser.history ? chooser.parent! : chooser;
  for (const target of move.targets) {
    if (target === within || !contains(within, target)) {
      const problem = `${quote(target.name)} is not inside ${quote(within.name)}`;
      fail('BAD_INITIAL', chooser.name, `${problem}. Start at a descendant.`);
    }
  }
  return move;
}
