import type { GraphState, Outline } from '../graph/index.js';
import { departures } from './departures.js';
import { Entries } from './entry.js';
import { type ByState, cached, gatherInside, type Sum } from './base/gather.js';
import type { Move } from './moves.js';

/** A history state that can lead to a state that reads an input, which nothing gives it. */
export interface MissingInput {
  readonly history: GraphState;
  readonly reader: GraphState;
  /** The move to the history state. Absent if an `initial` names it. */
  readonly move: Move | undefined;
}

/** What is taken to happen. */
export interface Premises {
  readonly states: ReadonlySet<GraphState>;
  readonly moves: readonly Move[];
  readonly readsInput: ByState<boolean>;
  /** Whether a state is left as soon as it is entered, and so is never remembered. */
  readonly isTransient: ByState<boolean>;
}

const COUNT: Sum<number> = { none: 0, add: (a, b) => a + b };

/**
 * History remembers states and not their inputs, and a move's `input` goes only to the history state
 * itself. Finds the first state, for each history state, that the move's `inputs` leave out.
 */
export function missingInputs(outline: Outline, premises: Premises): MissingInput[] {
  const { states, moves, isTransient } = premises;
  // The root's input comes from `createMachine`.
  const reads = (state: GraphState): boolean =>
    state !== outline.root && states.has(state) && premises.readsInput(state);
  const readers = outline.states.filter(reads);
  if (!readers.length) return [];

  const departureOf = departures(outline, moves, 'all');
  const readersIn = gatherInside(outline, COUNT, (state) => Number(reads(state)));
  /** Readers are in definition order, so those inside a state follow each other from here. */
  const readersBefore = new Map<GraphState, number>();
  outline.states.reduce((count, state) => {
    readersBefore.set(state, count);
    return count + Number(reads(state));
  }, 0);

  /** The innermost reader at or above a state. */
  const readerAt: ByState<GraphState | undefined> = cached((state) => {
    const parent = outline.parentOf(state);
    return reads(state) ? state : parent && readerAt(parent);
  });

  /** The readers below a history state's parent that it can lead to. It works only as far as asked. */
  function* readersBelow(history: GraphState): Generator<GraphState> {
    const parent = outline.parentOf(history)!;
    const start = readersBefore.get(parent)! + Number(reads(parent));
    const end = readersBefore.get(parent)! + readersIn(parent);
    if (start === end) return;
    // The root is never exited, so its history has nothing to remember.
    const isRemembered = (state: GraphState): boolean => {
      if (parent === outline.root || !states.has(state) || isTransient(state)) return false;
      const { exit, restart } = departureOf(state);
      return Math.min(exit, restart) <= outline.depthOf(parent);
    };

    const isDeep = history.history === 'deep';
    const children = isDeep ? [] : outline.substatesOf(parent).filter(isRemembered);
    yield* children.filter(reads);
    for (let at = start; isDeep && at < end; at++)
      if (isRemembered(readers[at]!)) yield readers[at]!;

    const entries = new Entries(outline);
    for (const state of [history, ...children]) entries.start(state);
    for (const state of entries.states) {
      if (reads(state) && state !== parent && outline.contains(parent, state)) yield state;
    }
  }

  /** The readers that a move from elsewhere enters on its way to a history state. */
  function* readersAbove(history: GraphState, { source }: Move): Generator<GraphState> {
    let reader = readerAt(outline.parentOf(history)!);
    while (reader && !outline.canCoexist(reader, source)) {
      yield reader;
      reader = readerAt(outline.parentOf(reader)!);
    }
  }

  const found = new Map<GraphState, MissingInput>();
  /** For each history state, the lists of inputs that are known to be enough below its parent. */
  const enough = cached((_history: GraphState) => new Set<string>());
  const check = (history: GraphState, inputs: readonly string[], move?: Move): void => {
    if (!history.history || found.has(history)) return;
    const given = new Set(inputs);
    const key = JSON.stringify(inputs);
    const lists = [
      enough(history).has(key) ? [] : readersBelow(history),
      move ? readersAbove(history, move) : [],
    ];
    for (const list of lists) {
      for (const reader of list) {
        if (!given.has(reader.name)) return void found.set(history, { history, reader, move });
      }
    }
    enough(history).add(key);
  };

  for (const move of moves) {
    const { targets, inputs } = move.handler;
    if (inputs !== 'unknown') for (const name of targets) check(outline.get(name), inputs, move);
  }

  // Any move may be the one that comes to an `initial`, so the inputs of them all count.
  const lists = moves.flatMap(({ handler }) => (handler.targets.length ? [handler.inputs] : []));
  if (!lists.includes('unknown')) {
    const inputs = [...new Set(lists.flat())];
    for (const state of states) {
      for (const target of state.initial.map((name) => outline.get(name))) {
        if (states.has(target)) check(target, inputs);
      }
    }
  }
  return [...found.values()];
}
