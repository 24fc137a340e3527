import { NONE } from '../base/values.js';
import type { Move } from '../tree/move.js';
import { contains, namesOf, type Node } from '../tree/node.js';
import { type Configuration, configurationOf } from './configuration.js';
import { descend } from './descend.js';

/** What one or more rounds of moves did. Working it out is pure; `perform.ts` does the rest. */
export interface Passage {
  /** Innermost first. */
  readonly exits: readonly Node[];
  /** Outermost first. */
  readonly entries: readonly Node[];
  /** For each of `entries`, the state whose move entered it. */
  readonly movers: readonly Node[];
  readonly exited: readonly string[];
  readonly entered: readonly string[];
  /** The entries that are still active at the end and have something to start. */
  readonly starts: readonly Node[];
  /** For each exited state that has a history state, its descendants that were active. */
  readonly memories: readonly (readonly [string, readonly string[]])[];
  /** What it becomes when it goes on: by a choice, or by another route. */
  readonly sequels: Map<Move | Passage, Passage>;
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
  gone: ReadonlySet<Node>,
  moves: readonly Move[],
  choices: readonly Move[],
): Route {
  const { tree, nodes } = from;
  const exits = nodes.filter((node) => gone.has(node)).reverse();
  const kept = nodes.filter((node) => !gone.has(node));
  const { entries, movers, chooser } = descend(from, gone, moves, choices);
  const active = [...kept, ...entries].sort((a, b) => a.opened - b.opened);
  const to = configurationOf(tree, active);
  const sequels = new Map<Move | Passage, Route>();

  return {
    exits,
    entries,
    movers,
    exited: namesOf(exits),
    entered: namesOf(entries),
    starts: entries.filter(
      (node) =>
        node.config.effect || node.task || node.machine || node.after.length || node.idle.length,
    ),
    memories: exits
      .filter((node) => node.children.length > node.substates.length)
      .map((node) => [node.name, namesOf(from.inside(node))]),
    sequels,
    to,
    keepsData: [...exits, ...entries].some((node) => node.holdsData)
      ? kept.filter((node) => node.holdsData).map((node) => node.name)
      : undefined,
    completes: active
      .filter((n) => n.onDone.length && to.isComplete(n) && entries.some((e) => contains(n, e)))
      .sort((a, b) => a.closed - b.closed),
    chooser,
    choose: (choice) =>
      sequels.get(choice) ??
      tree.remember(
        sequels,
        choice,
        findRoute(from, gone, moves, [...choices, choice]),
        nodes.length,
      ),
  };
}

/** The passage of a step that has not moved. */
export const STANDSTILL = {
  exits: NONE,
  entries: NONE,
  movers: NONE,
  exited: namesOf(NONE),
  entered: namesOf(NONE),
  starts: NONE,
  memories: NONE,
} as Omit<Passage, 'sequels'> as Passage;

/** One passage after another. */
export const join = (first: Passage, second: Route): Passage =>
  first === STANDSTILL ? second : (first.sequels.get(second) ?? concatenate(first, second));

function concatenate(first: Passage, second: Route): Passage {
  const starts = first.starts.filter((node) => !second.exits.includes(node));
  const both = { ...first, starts, sequels: new Map() };
  for (const list of Object.keys(STANDSTILL) as Exclude<keyof Passage, 'sequels'>[]) {
    both[list] = Object.freeze([...both[list], ...second[list]]) as never;
  }
  return second.to.tree.remember(first.sequels, second, both, both.exits.length);
}
