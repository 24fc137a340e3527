import { isFunction } from '../base/values.js';
import type { Move } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Configuration } from './configuration.js';

export interface Descent {
  /** In definition order. */
  readonly _entries: Node[];
  readonly _sources: Node[];
  /** The state that has to make a choice before the descent can go on. */
  _chooser?: Node;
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
  const found: Descent = { _entries: [], _sources: [] };
  const unused = [...choices];
  const consulted = new Set<Node>();
  const wantedChild = new Map<Node, Node>();
  const sourceOf = new Map<Node, Node>();
  const stays = (node: Node): boolean => !gone.has(node) && from._has(node);
  // The root is never exited, even by a move that re-enters from it.
  const restarts = (node: Node): boolean =>
    !stays(node) || moves.some((move) => move._reenter === node);

  /** Lays a path down to `node`. Where two paths part, the first one laid wins. */
  const want = (node: Node, source?: Node): void => {
    if (source) sourceOf.set(node, source);
    if (!node.parent || wantedChild.has(node.parent)) return;
    wantedChild.set(node.parent, node);
    want(node.parent, source);
  };

  /** Follows history and `initial` until it is known where `node` goes on, or that it cannot be. */
  const decide = (node: Node): void => {
    const child = wantedChild.get(node);
    const chooser = child?.config.history ? child : node;
    if (chooser !== node) wantedChild.delete(node);
    // A move into one region leaves the others to the parallel state's `initial`.
    else if (!node._initial || (child && !(node.config.parallel && restarts(node)))) return;
    // History falls back on `initial`, which may name that history again.
    if (consulted.has(chooser)) return;
    consulted.add(chooser);

    const choice =
      chooser.config.history || isFunction(chooser._initial)
        ? unused.shift()
        : (chooser._initial as Move);
    if (!choice) return void (found._chooser = chooser);
    for (const target of choice._targets) want(target);
    decide(node);
  };

  const visit = (node: Node, source: Node): void => {
    source = sourceOf.get(node) ?? source;
    if (!stays(node)) {
      found._entries.push(node);
      found._sources.push(source);
    } else if (!sourceOf.has(node) && !wantedChild.has(node)) {
      // No move reaches into this one.
      return;
    }
    if (!node._substates.length) return;
    decide(node);
    for (const child of node.config.parallel
      ? node._substates
      : [wantedChild.get(node) ?? node._substates[0]!]) {
      if (!found._chooser) visit(child, source);
    }
  };

  for (const move of moves) for (const target of move._targets) want(target, move._source);
  visit(from._tree._root, from._tree._root);
  return found;
}
