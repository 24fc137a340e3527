import { fail } from '../base/errors.js';
import { listOf } from '../base/values.js';
import { contains, type Node } from './node.js';

/** A checked destination. Equal moves are one object, so that routes can be cached by identity. */
export interface Move {
  readonly _source: Node;
  readonly _targets: readonly Node[];
  /** The ancestor to re-enter from, or `false` to keep a target that is active. */
  readonly _reenter: Node | false | undefined;
}

/** Looks up a name that the definition or the code of `asker` used. */
export const find = (node: Node, name: unknown): Node =>
  node._tree.states.get(name as string) ??
  fail('UNKNOWN_STATE', node.name, name, node._tree.states);

export function moveFrom(source: Node, to: unknown, reenter?: boolean | string): Move {
  // No state's name begins with `#`, so the two kinds of key cannot collide.
  const key =
    typeof to === 'string' && reenter === undefined ? to : '#' + JSON.stringify([to, reenter]);
  return (
    source._moves.get(key) ??
    source._tree._remember(source._moves, key, createMove(source, to, reenter), key.length)
  );
}

function createMove(source: Node, to: unknown, reenter?: boolean | string): Move {
  const targets = listOf(to ?? null).map((name) => find(source, name));
  const from = reenter === true ? undefined : reenter;
  const ancestor = typeof from === 'string' ? find(source, from) : from;
  const chosen = new Map<Node, Node>();

  for (const target of targets) {
    if (ancestor && !contains(ancestor, target)) {
      fail('BAD_TARGET', source.name, ancestor.name, target.name, 'reenter');
    }
    for (let node = target; node.parent; node = node.parent) {
      const rival = chosen.get(node.parent) ?? node;
      if (
        rival !== node &&
        (!node.parent.config.parallel || rival.config.history || node.config.history)
      ) {
        fail('BAD_TARGET', source.name, rival.name, node.name);
      }
      chosen.set(node.parent, node);
    }
  }
  return { _source: source, _targets: targets, _reenter: ancestor };
}

/** Where a state, or the parent of a history state, starts. */
export function choiceOf(chooser: Node, to: unknown): Move {
  const move = moveFrom(chooser, to);
  const within = chooser.config.history ? chooser.parent! : chooser;
  for (const target of move._targets) {
    if (target === within || !contains(within, target)) {
      fail('BAD_INITIAL', chooser.name, target.name, within.name);
    }
  }
  return move;
}
