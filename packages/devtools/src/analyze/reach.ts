import type { GraphHandler, GraphState, Outline } from '../graph/index.js';
import { Entries } from './entry.js';
import { type ByState, cached } from './base/gather.js';
import { awaitsChildren, type Move, placeOf } from './moves.js';

export interface Reach {
  readonly states: ReadonlySet<GraphState>;
  /** The handlers that those states can run. */
  readonly moves: readonly Move[];
  /** The `initial` functions met on the way. */
  readonly choosers: ReadonlySet<GraphState>;
}

/**
 * What the handlers' targets can reach, if every guard may pass. It errs only by including too much.
 * With `guess`, an `initial` function is taken to pick each state that it could.
 */
export function reach(
  outline: Outline,
  handlersOf: ByState<readonly GraphHandler[]>,
  guess: boolean,
): Reach {
  const moves: Move[] = [];
  /** What is still to be followed. A long chain of moves would overflow the stack. */
  const work: (() => void)[] = [];
  const waiting = cached((_source: GraphState): Move[] => []);
  const resumed = new Set<GraphState>();

  const queue = (move: Move): void => {
    moves.push(move);
    work.push(() => follow(move, entries, outline));
  };
  const complete = completer(outline, (state) => waiting(state).forEach(queue));

  /** Shallow history starts a child afresh that other moves may only have entered further down. */
  const resume = (child: GraphState): void => void work.push(() => entries.start(child));

  const entries = new Entries(outline, (source) => {
    for (const handler of handlersOf(source)) {
      const move = { source, handler };
      if (awaitsChildren(move)) waiting(source).push(move);
      else queue(move);
    }
    if (source.kind === 'final') complete(source);
    const parent = outline.parentOf(source)!;
    if (source.history === 'shallow' && !resumed.has(parent)) {
      resumed.add(parent);
      for (const child of outline.substatesOf(parent)) if (entries.states.has(child)) resume(child);
    } else if (!source.history && resumed.has(parent)) {
      resume(source);
    }
  });

  const addAllIn: ByState<void> = cached((state) => {
    entries.add(state);
    outline.childrenOf(state).forEach(addAllIn);
  });
  const finishWork = (): void => {
    for (const task of work) task();
    work.length = 0;
  };

  entries.start(outline.root);
  finishWork();
  for (const chooser of guess ? entries.choosers : []) {
    addAllIn(placeOf(chooser, outline));
    finishWork();
  }
  return { states: entries.states, moves, choosers: entries.choosers };
}

function follow({ source, handler }: Move, entries: Entries, outline: Outline): void {
  const { kind, reenter } = handler;
  const targets = handler.targets.map((name) => outline.get(name));
  // A function picks among its targets, and may re-enter from anywhere above them.
  if (kind !== 'transition') return targets.forEach((target) => entries.enter([target], () => 0));

  const restarted = targets
    .map((target) => placeOf(target, outline))
    .filter((place) => outline.contains(place, source));
  if (typeof reenter === 'string') restarted.push(outline.get(reenter));
  const top = restarted.reduce((least, state) => Math.min(least, outline.depthOf(state)), Infinity);
  entries.enter(targets, (place) =>
    Math.min(top, outline.depthOf(outline.forkOf(place, source)) + 1),
  );
}

/** Returns what takes note of a final state, and tells once of each state that can then complete. */
export function completer(outline: Outline, onComplete: ByState<void>): ByState<void> {
  const doneIn = new Map<GraphState, number>();
  const done = (child: GraphState): void => {
    const parent = outline.parentOf(child);
    if (!parent || (parent.kind === 'compound' && child.kind !== 'final')) return;
    const count = (doneIn.get(parent) ?? 0) + 1;
    doneIn.set(parent, count);
    if (count !== (parent.kind === 'parallel' ? outline.substatesOf(parent).length : 1)) return;
    onComplete(parent);
    done(parent);
  };
  return done;
}
