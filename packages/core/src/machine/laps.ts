import { setAlarm } from './clock.js';
import type { Engine } from './engine.js';
import { timetableOf } from './timetable.js';

// Promises that settle at once never let the event loop turn. So a chain of tasks is counted in
// laps, and made to wait for a turn when it has gone on too long.

/** A turn is asked for at this lap, so that work which really waits never comes to `MAX_LAPS`. */
const WATCH_FROM = 128;
export const MAX_LAPS = 256;

/** Taken now, before a test runner fakes it. A turn must come even if no test clock is advanced. */
const realSetTimeout = globalThis.setTimeout;

/** Notes that async work begins, and returns its lap. All that begins together is one lap. */
export function countLap(engine: Engine): number {
  const timetable = timetableOf(engine);
  const lap = timetable._laps;
  Promise.resolve().then(() => {
    if (timetable._laps !== lap || ++timetable._laps !== WATCH_FROM) return;
    timetable._turn = new Promise((resolve) => {
      const turn = (): void => {
        disarm();
        timetable._laps = 0;
        resolve();
      };
      // The machine's clock is asked too, so that advancing a test clock runs a chain to its end.
      const disarm = setAlarm(engine._clock, -Infinity, turn);
      realSetTimeout(turn);
    });
  });
  return lap;
}
