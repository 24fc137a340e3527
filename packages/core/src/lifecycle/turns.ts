import { isPromise } from '../base/values.js';
import { deferred, watched } from './promises.js';

/** One event's hold on its record. */
export interface Turn {
  /**
   * Runs a callback that must be over before the next event begins. If it sends the record an event
   * and waits for it, neither could ever end, so both fail with `deadlock()`.
   */
  readonly hold: (callback: () => unknown, deadlock: () => Error) => Promise<unknown>;
  /** Resolves when the record is next sent an event. */
  readonly nextRequest: () => Promise<void>;
  /** Lets the next event begin. Harmless twice. */
  readonly end: () => void;
}

interface Line {
  last: Promise<void>;
  onRequest?: () => void;
  /** The held callback that is on the stack. Past its first `await`, its calls look like anyone's. */
  caller?: { readonly onWait: () => void; readonly stuck: Promise<Error> } | undefined;
}

/** By record, not by lifecycle: two lifecycles on one record must not undo each other's fields. */
const lines = /* @__PURE__ */ new WeakMap<object, Line>();

/** Runs `work` once all that was asked for earlier on this record is over, or else gives `fail`. */
export function inTurn<T>(
  record: object,
  work: (turn: Turn) => Promise<T>,
  fail: (error: unknown) => T,
): Promise<T> {
  const line = lines.get(record) ?? { last: Promise.resolve() };
  const { last: earlier, caller } = line;
  const { promise: ended, resolve: end } = deferred();
  line.last = earlier.then(() => ended);
  lines.set(record, line);
  line.onRequest?.();

  const run = async (): Promise<T> => {
    try {
      const deadlock = await (caller ? Promise.race([earlier, caller.stuck]) : earlier);
      if (deadlock) throw deadlock;
      return await work({
        hold: (callback, deadlock) => hold(line, callback, deadlock),
        nextRequest: () => new Promise((resolve) => (line.onRequest = resolve)),
        end,
      });
    } catch (error) {
      return fail(error);
    } finally {
      end();
    }
  };
  return caller ? watched(run(), caller.onWait) : run();
}

async function hold(line: Line, callback: () => unknown, deadlock: () => Error): Promise<unknown> {
  const waits = deferred();
  const stuck = deferred<Error>();
  let returned: unknown;
  line.caller = { onWait: waits.resolve, stuck: stuck.promise };
  try {
    returned = callback();
  } finally {
    line.caller = undefined;
  }
  if (!isPromise(returned)) return returned;

  const pending = Promise.resolve(returned);
  const error = await Promise.race([pending.then(() => undefined), waits.promise.then(deadlock)]);
  if (!error) return pending;
  stuck.resolve(error);
  // The callback goes on now, and what it does to the record must be undone with the rest.
  await Promise.allSettled([pending]);
  throw error;
}
