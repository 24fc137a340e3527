import type { Entry, Run } from '../model/run.js';
import type { ChartOverlay } from './chart-marks.js';

/** The last entry of a run that moved it, or that put it somewhere with no move. */
const lastMoveOf = (run: Run): Entry | undefined =>
  run.history.items.findLast(
    (entry) =>
      entry.run === run &&
      (entry.entered.length || ['started', 'restored'].includes(entry.outcome)),
  );

/** Lights the arrows that the step on show took or, with none on show, the last move. */
export function stepOverlay(): ChartOverlay {
  return {
    marks(run, entry) {
      const move = entry ?? lastMoveOf(run);
      // While recording is paused, the last move on record may be long past.
      const isCurrent = entry || !run.isLive || move?.active === run.position.active;
      return move && isCurrent ? move.taken.map((edge) => ({ kind: 'taken', edge })) : [];
    },
  };
}
