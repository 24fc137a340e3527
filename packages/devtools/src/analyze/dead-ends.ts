import type { GraphState, Outline } from '../graph/index.js';
import { departures } from './departures.js';
import { ANY, type ByState, cached, gatherAbove, gatherInside } from './base/gather.js';
import type { Move } from './moves.js';
import { completer } from './reach.js';

/** The states where a machine would stay for good, with nothing to do and without having ended. */
export function deadEnds(
  outline: Outline,
  reached: ReadonlySet<GraphState>,
  moves: readonly Move[],
): GraphState[] {
  const hasChoice = (state: GraphState): boolean =>
    state.kind === 'compound' && outline.substatesOf(state).length > 1;

  /** A last state that does work of its own, such as `ready` after `loading`, is there on purpose. */
  const works = (state: GraphState): boolean =>
    state.effects.length > 0 ||
    !!state.machine ||
    state.handlers.some(({ action }) => action !== undefined);

  /** Whether anything inside a state can change, or works. */
  const isAlive = gatherInside(
    outline,
    ANY,
    (state) => hasChoice(state) || state.kind === 'final' || works(state),
  );

  const completed = new Set<GraphState>();
  const complete = completer(outline, (state) => void completed.add(state));
  for (const state of reached) if (state.kind === 'final') complete(state);

  /** A state that is done ends the machine, or rests while the regions beside it go on. */
  const mayRest: ByState<boolean> = cached((done) => {
    const parent = outline.parentOf(done);
    return !parent || (parent.kind === 'parallel' && (!completed.has(parent) || mayRest(parent)));
  });

  const isSuspect = (state: GraphState): boolean => {
    const parent = outline.parentOf(state);
    if (!parent || state.history) return false;
    if (state.kind === 'final') return !mayRest(parent.kind === 'parallel' ? state : parent);
    return hasChoice(parent) && !isAlive(state);
  };

  const isSteered = gatherAbove(
    outline,
    ANY,
    (state) => state.kind === 'parallel' && (state.choosesInitial || state.initial.length > 0),
  );

  /** Whether a state's parent starts in it, and then goes on as the state would by itself. */
  const isStart: ByState<boolean> = cached((state) => {
    const parent = outline.parentOf(state);
    if (!parent || state.history || isSteered(parent)) return false;
    if (parent.kind === 'parallel') return true;
    if (parent.initial.length !== 1) return false;
    let start = outline.get(parent.initial[0]!);
    if (!outline.contains(state, start)) return false;
    while (start !== state && isStart(start)) start = outline.parentOf(start)!;
    return start === state;
  });

  /** The depth of the outermost ancestor that is sure to come back to a state when it starts afresh. */
  const startDepthOf: ByState<number> = cached((state) =>
    isStart(state) ? startDepthOf(outline.parentOf(state)!) : outline.depthOf(state),
  );

  const departureOf = departures(outline, moves, 'own');
  return [...reached].filter(isSuspect).filter((state) => {
    const { exit, restart } = departureOf(state);
    return exit === Infinity && restart >= startDepthOf(state);
  });
}
