import type { Clock } from '../types/clock.js';

/** Looks the globals up at each call, so that a test runner's fake timers work too. */
export const systemClock: Clock = {
  now: () => Date.now(),
  setTimeout: (callback, delay) => setTimeout(callback, delay),
  clearTimeout: (handle) => clearTimeout(handle as number),
};

/** Platforms fire at once when a delay does not fit in 31 bits, which this still does. */
const MAX_TIMEOUT = 2e9;

/** Calls `callback` at a deadline however far away, and returns what cancels that. */
export function setAlarm(clock: Clock, deadline: number, callback: () => void): () => void {
  let handle: unknown;
  const arm = (): void => {
    const left = Math.max(0, deadline - clock.now());
    handle = clock.setTimeout(left > MAX_TIMEOUT ? arm : callback, Math.min(left, MAX_TIMEOUT));
  };
  arm();
  return () => clock.clearTimeout(handle);
}
