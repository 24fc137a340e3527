import { type Clock, TreeStateError } from '../index.js';

export interface TestClock extends Clock {
  /** Moves time on, firing each timer that comes due at its own moment, oldest first. */
  advance(ms: number): void;
  /** How many timers are armed. */
  readonly pending: number;
}

interface Alarm {
  readonly due: number;
  readonly callback: () => void;
}

const MAX_FIRINGS_AT_ONE_MOMENT = 100_000;

/**
 * A clock that moves only when told to.
 *
 * @example
 * const clock = createTestClock();
 * const machine = createMachine(session, { clock }).start();
 * clock.advance(60_000);
 */
export function createTestClock(start = 0): TestClock {
  let now = start;
  /** Latest first, so that the next to fire is at the end. */
  const alarms: Alarm[] = [];

  return {
    now: () => now,
    setTimeout(callback, delay) {
      const alarm = { due: now + Math.max(0, delay), callback };
      alarms.splice(alarms.findLastIndex(({ due }) => due > alarm.due) + 1, 0, alarm);
      return alarm;
    },
    clearTimeout(handle) {
      const index = alarms.indexOf(handle as Alarm);
      if (index >= 0) alarms.splice(index, 1);
    },
    get pending() {
      return alarms.length;
    },
    advance(ms) {
      if (!Number.isFinite(ms) || ms < 0) {
        throw new TreeStateError(
          'BAD_DELAY',
          `Cannot advance by ${ms}. Give 0 or more milliseconds.`,
        );
      }
      const until = now + ms;
      let firings = 0;
      while (alarms.length && alarms.at(-1)!.due <= until) {
        const { due, callback } = alarms.pop()!;
        firings = due > now ? 0 : firings + 1;
        if (firings > MAX_FIRINGS_AT_ONE_MOMENT) {
          throw new TreeStateError(
            'ENDLESS_TIMERS',
            'Timers with no delay keep setting more. Give one a delay.',
          );
        }
        now = due;
        callback();
      }
      now = Math.max(now, until);
    },
  };
}
