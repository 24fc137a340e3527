import type { GraphState, Outline } from '../graph/index.js';
import { entryOf } from './entry.js';
import { completes, type Move } from './reach.js';

export interface DeadEnd {
  readonly state: GraphState;
  /** The functions with undeclared targets that might lead out after all. */
  readonly doubts: readonly Move[];
}

/** The states where a machine would stay for good, with nothing to do and without having ended. */
export function deadEnds(
  outline: Outline,
  reached: ReadonlySet<GraphState>,
  moves: readonly Move[],
): DeadEnd[] {
  /** Whether nothing inside a state can change. */
  const isFixed = (state: GraphState): boolean => {
    const substates = outline.substatesOf(state);
    if (state.kind === 'compound' && substates.length > 1) return false;
    return substates.every((child) => child.kind !== 'final' && isFixed(child));
  };

  /** A last state that does work of its own, such as `ready` after `loading`, is there on purpose. */
  const works = (state: GraphState): boolean =>
    state.effect !== undefined ||
    !!state.machine ||
    state.handlers.some(({ action }) => action !== undefined) ||
    outline.substatesOf(state).some(works);

  /** A final state ends the machine, or rests while the other regions of a parallel state go on. */
  const isProperEnd = (state: GraphState): boolean => {
    let done = outline.parentOf(state)!;
    if (done.kind === 'parallel') done = state;
    for (let up = outline.parentOf(done); up?.kind === 'parallel'; up = outline.parentOf(up)) {
      if (!completes(up, reached, outline)) return true;
      done = up;
    }
    return done === outline.root;
  };

  const isSuspect = (state: GraphState): boolean => {
    const parent = outline.parentOf(state);
    if (!parent || state.history) return false;
    if (state.kind === 'final') return !isProperEnd(state);
    const hasRivals = parent.kind === 'compound' && outline.substatesOf(parent).length > 1;
    return hasRivals && isFixed(state) && !works(state);
  };

  const canRun = ({ source, handler: { trigger } }: Move, state: GraphState): boolean => {
    // Waiting for an error elsewhere is no way out.
    if (trigger.kind === 'error') return outline.contains(state, source);
    if (trigger.kind === 'done' && !source.machine && outline.contains(source, state)) {
      return state.kind === 'final';
    }
    return outline.canCoexist(source, state);
  };

  const leadsOut = ({ source, handler: { targets, reenter } }: Move, state: GraphState): boolean =>
    targets.some((name) => {
      const target = outline.get(name);
      const place = target.history ? outline.parentOf(target)! : target;
      if (!outline.canCoexist(place, state)) return true;
      const restarted = typeof reenter === 'string' ? outline.get(reenter) : place;
      if (!outline.contains(restarted, state)) return false;
      // History may remember some other state than the one it falls back on.
      const { states } = entryOf([target], outline, outline.lineageOf(source));
      return !states.has(state) || [...states].some(({ history }) => history);
    });

  return [...reached].filter(isSuspect).flatMap((state) => {
    if (moves.some((move) => canRun(move, state) && leadsOut(move, state))) return [];
    const doubts = moves.filter(
      (move) => move.handler.kind === 'undeclared' && canRun(move, state),
    );
    return { state, doubts };
  });
}
