import { isFunction } from '../base/values.js';
import type { Move } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Configuration } from './configuration.js';

export interface Descent {
  /** In definition order. */
  readonly entries: Node[];
  readonly movers: Node[];
  /** The state that has to make a choice before the descent can go on. */
  chooser?: Node;
}

/**
 * Finds what some moves enter. From each state that stays and loses a child, it walks down to the
 * targets and fills in the rest by history and `initial`. `choices` answers the choosers, in order.
 */
export function descend(
  from: Configuration,
  gone: ReadonlySet<Node>,
  moves: readonly Move[],
  choices: readonly Move[],
): Descent {
  const found: Descent = { entries: [], movers: [] };
  const unused = [...choices];
  const consulted = new Set<Node>();
  const wantedChild = new Map<Node, Node>();
  const moverOf = new Map<Node, Node>();
  const stays = (node: Node): boolean => !gone.has(node) && from.has(node);
  // The root is never exited, even by a move that re-enters from it.
  const restarts = (node: Node): boolean =>
    !stays(node) || moves.some((move) => move.reenter === node);

  /** Lays a path down to `node`. Where two paths part, the first one laid wins. */
  const want = (node: Node, mover?: Node): void => {
    if (mover) moverOf.set(node, mover);
    if (!node.parent || wantedChild.has(node.parent)) return;
    wantedChild.set(node.parent, node);
    want(node.parent, mover);
  };

  /** Follows history and `initial` until it is known where `node` goes on, or that it cannot be. */
  const decide = (node: Node): void => {
    const child = wantedChild.get(node);
    const chooser = child?.history ? child : node;
    if (chooser !== node) wantedChild.delete(node);
    // A move into one region leaves the others to the parallel state's `initial`.
    else if (!node.initial || (child && !(node.parallel && restarts(node)))) return;
    // History falls back on `initial`, which may name that history again.
    if (consulted.has(chooser)) return;
    consulted.add(chooser);

    const { initial } = chooser;
    const choice = chooser.history || isFunction(initial) ? unused.shift() : (initial as Move);
    if (!choice) return void (found.chooser = chooser);
    for (const target of choice.targets) want(target);
    decide(node);
  };

  const visit = (node: Node, mover: Node): void => {
    const { substates } = node;
    mover = moverOf.get(node) ?? mover;
    if (!stays(node)) {
      found.entries.push(node);
      found.movers.push(mover);
    } else if (!moverOf.has(node) && !wantedChild.has(node)) {
      // No move reaches into this one.
      return;
    }
    if (!substates.length) return;
    decide(node);
    for (const child of node.parallel ? substates : [wantedChild.get(node) ?? substates[0]!]) {
      if (!found.chooser) visit(child, mover);
    }
  };

  for (const { source, targets } of moves) for (const target of targets) want(target, source);
  visit(from.tree.root, from.tree.root);
  return found;
}
