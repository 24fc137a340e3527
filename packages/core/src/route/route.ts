import { NONE } from '../base/values.js';
import type { Move } from '../tree/move.js';
import { contains, dataHolders, namesOf, type Node } from '../tree/node.js';
import type { Configuration } from './configuration.js';
import { descend } from './descend.js';

/** The states that one or more rounds of moves exit and enter. */
export interface Changes {
  /** Innermost first. */
  readonly _exits: readonly Node[];
  /** Outermost first. */
  readonly _entries: readonly Node[];
  /** For each entry, the state whose move entered it. */
  readonly _sources: readonly Node[];
  readonly _exited: readonly string[];
  readonly _entered: readonly string[];
  /** The entries that are still active at the end and have something to start. */
  readonly _starts: readonly Node[];
  /** For each exited state that has a history state, its descendants that were active. */
  readonly _history: readonly (readonly [string, readonly string[]])[];
  /** What these become when they go on: by a choice, or by another route. */
  readonly _next: Map<Move | Changes, Changes>;
}

/** The way out of one configuration and into the next. */
export interface Route extends Changes {
  readonly _to: Configuration;
  /** The states whose data lives on, or `undefined` if no data comes or goes. */
  readonly _keepsData: readonly string[] | undefined;
  /** The states with `onDone` that this route completes, innermost first. */
  readonly _completes: readonly Node[];
  /**
   * A history state or a state with an `initial` function, if the route has come to one. It ends
   * there until `_choose` says how it goes on.
   */
  readonly _chooser: Node | undefined;
  _choose(choice: Move): Route;
}

export function findRoute(
  from: Configuration,
  gone: ReadonlySet<Node>,
  moves: readonly Move[],
  choices: readonly Move[],
): Route {
  const exits = from._nodes.filter((node) => gone.has(node)).reverse();
  const kept = from._nodes.filter((node) => !gone.has(node));
  const descent = descend(from, gone, moves, choices);
  const active = [...kept, ...descent._entries].sort((a, b) => a._opened - b._opened);
  const to = from._of(active);
  const next = new Map<Move | Changes, Route>();

  return {
    _exits: exits,
    _entries: descent._entries,
    _sources: descent._sources,
    _exited: namesOf(exits),
    _entered: namesOf(descent._entries),
    _starts: descent._entries.filter(
      (node) =>
        node.config.effect ||
        node.config.task ||
        node.config.machine ||
        node.config.after ||
        node.config.idle,
    ),
    _history: exits
      .filter((node) => node.children.length > node._substates.length)
      .map((node) => [node.name, namesOf(from._inside(node))]),
    _next: next,
    _to: to,
    _keepsData: dataHolders([...exits, ...descent._entries]).length ? dataHolders(kept) : undefined,
    _completes: active
      .filter(
        (node) =>
          node._onDone.length &&
          to._isComplete(node) &&
          descent._entries.some((entry) => contains(node, entry)),
      )
      .sort((a, b) => a._closed - b._closed),
    _chooser: descent._chooser,
    _choose: (choice) =>
      next.get(choice) ??
      from._tree._remember(
        next,
        choice,
        findRoute(from, gone, moves, [...choices, choice]),
        from._nodes.length,
      ),
  };
}

/** Those of a step that has not moved. */
export const NO_CHANGES = {
  _exits: NONE,
  _entries: NONE,
  _sources: NONE,
  _exited: namesOf(NONE),
  _entered: namesOf(NONE),
  _starts: NONE,
  _history: NONE,
} as Omit<Changes, '_next'> as Changes;

/** Some changes, and then those of a route. */
export const join = (first: Changes, second: Route): Changes =>
  first === NO_CHANGES ? second : (first._next.get(second) ?? concatenate(first, second));

function concatenate(first: Changes, second: Route): Changes {
  const both = {
    ...first,
    _starts: first._starts.filter((node) => !second._exits.includes(node)),
    _next: new Map(),
  };
  for (const list of Object.keys(NO_CHANGES) as Exclude<keyof Changes, '_next'>[]) {
    both[list] = Object.freeze([...both[list], ...second[list]]) as never;
  }
  return second._to._tree._remember(first._next, second, both, both._exits.length);
}
