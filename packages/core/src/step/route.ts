import type { Move } from '../tree/move.js';
import { contains, namesOf, type Node } from '../tree/node.js';
import { isFunction, NONE } from '../util.js';
import type { Configuration } from './configuration.js';

/** What one or more rounds of moves did. Working it out is pure; `Step` performs it. */
export interface Passage {
  /** Innermost first. */
  readonly exits: readonly Node[];
  /** Outermost first. */
  readonly entries: readonly Node[];
  readonly exited: readonly string[];
  readonly entered: readonly string[];
  /** For each of `entries`, the state whose move entered it. */
  readonly movers: readonly Node[];
  /** The entries that are still active at the end and have something to start. */
  readonly starts: readonly Node[];
  /** For each exited state that has a history state, its descendants that were active. */
  readonly memories: readonly (readonly [string, readonly string[]])[];
}

/** The way out of one configuration and into the next. */
export interface Route extends Passage {
  readonly to: Configuration;
  /** The states whose data lives on, or `undefined` if no data comes or goes. */
  readonly keepsData: readonly string[] | undefined;
  /** The states with `onDone` that this route completes, innermost first. */
  readonly completes: readonly Node[];
  /**
   * A history state or a state with an `initial` function, if the route has come to one. It ends
   * there until `choose` says how it goes on.
   */
  readonly chooser: Node | undefined;
  choose(choice: Move): Route;
}

export function findRoute(
  from: Configuration,
  exits: readonly Node[],
  moves: readonly Move[],
  choices: readonly Move[],
): Route {
  const gone = new Set(exits);
  const kept = from.nodes.filter((node) => !gone.has(node));
  const { active, entries, movers, chooser } = descend(from.atlas.root, kept, moves, choices);
  const to = from.atlas.configurationOf(active);
  const changesData = [...exits, ...entries].some((node) => node.holdsData);
  let continuations: Map<Move, Route> | undefined;

  from.atlas.charge(exits.length + active.length);
  return {
    exits,
    entries,
    exited: namesOf(exits),
    entered: namesOf(entries),
    movers,
    starts: entries.filter(
      (node) => node.effect || node.task || node.machine || node.after.length || node.idle.length,
    ),
    memories: exits
      .filter((node) => node.children.length > node.substates.length)
      .map((node) => [
        node.name,
        namesOf(from.nodes.filter((inner) => inner !== node && contains(node, inner))),
      ]),
    to,
    keepsData: changesData ? kept.filter((n) => n.holdsData).map((n) => n.name) : undefined,
    completes: active
      .filter((n) => n.onDone.length && to.isComplete(n) && entries.some((e) => contains(n, e)))
      .sort((a, b) => a.closed - b.closed),
    chooser,
    choose(choice) {
      let route = continuations?.get(choice);
      if (!route) {
        route = findRoute(from, exits, moves, [...choices, choice]);
        (continuations ??= new Map()).set(choice, route);
      }
      return route;
    },
  };
}

interface Descent {
  active: Node[];
  entries: Node[];
  movers: Node[];
  chooser: Node | undefined;
}

/** Walks down from the root to every state that is kept or targeted, and fills in the rest. */
function descend(
  root: Node,
  kept: readonly Node[],
  moves: readonly Move[],
  choices: readonly Move[],
): Descent {
  const found: Descent = { active: [], entries: [], movers: [], chooser: undefined };
  const stays = new Set(kept);
  const unused = [...choices];
  const consulted = new Set<Node>();
  const wantedChild = new Map<Node, Node>();
  const moverOf = new Map<Node, Node>();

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
    else if (!node.initial || (child && (!node.parallel || stays.has(node)))) return;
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
    mover = moverOf.get(node) ?? mover;
    found.active.push(node);
    if (!stays.has(node)) {
      found.entries.push(node);
      found.movers.push(mover);
    }
    const { substates } = node;
    if (!substates.length) return;
    decide(node);
    for (const child of node.parallel ? substates : [wantedChild.get(node) ?? substates[0]!]) {
      if (!found.chooser) visit(child, mover);
    }
  };

  for (const node of kept) want(node);
  for (const { source, targets } of moves) for (const target of targets) want(target, source);
  visit(root, root);
  return found;
}

export const STANDSTILL: Passage = {
  exits: NONE,
  entries: NONE,
  exited: namesOf(NONE),
  entered: namesOf(NONE),
  movers: NONE,
  starts: NONE,
  memories: NONE,
};

/** One passage after another. */
export function join(first: Passage, second: Passage): Passage {
  if (first === STANDSTILL) return second;
  const starts = first.starts.filter((node) => !second.exits.includes(node));
  const lists = { ...first, starts };
  const fields = Object.keys(STANDSTILL) as (keyof Passage)[];
  return Object.fromEntries(
    fields.map((field) => [field, [...lists[field], ...second[field]]]),
  ) as unknown as Passage;
}
