import { type Clock, TreeStateError } from '../index.js';
import { type Alarm, Alarms } from './alarms.js';
import { nextTurn } from './next-turn.js';

export interface TestClock extends Clock {
  /** Moves time on, firing each timer that comes due at its own moment, oldest first. */
  advance(ms: number): void;
  /**
   * Like `advance`, but lets promises settle first and after each timer, so that tasks and async
   * handlers keep up. It does not wait for real I/O.
   */
  advanceAsync(ms: number): Promise<void>;
  /** How many timers are armed. */
  readonly pending: number;
  /** Milliseconds until the next timer fires, if one is armed. */
  readonly nextIn: number | undefined;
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
  const alarms = new Alarms();

  /** Moves time on by `ms`, and hands over each callback when its moment has come. */
  function* dueWithin(ms: number): Generator<() => void> {
    if (!Number.isFinite(ms) || ms < 0) {
      throw new TreeStateError(
        'BAD_DELAY',
        `Cannot advance by ${ms}. Give 0 or more milliseconds.`,
      );
    }
    const until = now + ms;
    let firings = 0;
    while (alarms.next && alarms.next.due <= until) {
      const { due, callback } = alarms.next;
      firings = due > now ? 0 : firings + 1;
      if (firings > MAX_FIRINGS_AT_ONE_MOMENT) {
        throw new TreeStateError(
          'ENDLESS_TIMERS',
          'Timers with no delay keep setting more. Give one a delay.',
        );
      }
      alarms.remove(alarms.next);
      now = due;
      yield callback;
    }
    now = Math.max(now, until);
  }

  return {
    now: () => now,
    // As on every platform, a delay that is negative or not a number counts as none.
    setTimeout: (callback, delay) => alarms.add(now + (delay > 0 ? delay : 0), callback),
    clearTimeout: (handle) => alarms.remove(handle as Alarm | undefined),
    get pending() {
      return alarms.size;
    },
    get nextIn() {
      return alarms.next && alarms.next.due - now;
    },
    advance(ms) {
      for (const fire of dueWithin(ms)) fire();
    },
    async advanceAsync(ms) {
      await nextTurn();
      for (const fire of dueWithin(ms)) {
        fire();
        await nextTurn();
      }
    },
  };
}
