import { isPromise } from '../base/values.js';
import { type Context, createContext } from './context.js';
import { type Callback, checkForDeadlock, type Place, type Waiter } from './deadlocks.js';
import { deferred, type Use, watched } from './promises.js';

/** A timer that a callback starts keeps this alive, so it is emptied when the callback ends. */
interface Caller {
  callback: Callback | undefined;
}

let context: Context<Caller> | undefined;
const callers = (): Context<Caller> => (context ??= createContext());

/** An event or a transaction under way. It notes what its callbacks wait for. */
export class Activity implements Waiter {
  readonly name: string;
  state: string | undefined;
  place: Place | undefined;
  callback: Callback | undefined;
  #ended: Promise<unknown> | undefined;

  constructor(name: string) {
    this.name = name;
  }

  /** Starts its work, and gives the promise to hand to the caller. */
  start<T>(work: () => Promise<T>): Promise<T> {
    const sender = callers().outlastsAwait ? undefined : callers().current();
    const result = work();
    this.#ended = Promise.allSettled([result]);
    return watched(result, (use) => {
      // `await` reaches the promise a microtask late, when the stack no longer shows who waits.
      const callback = (callers().current() ?? sender)?.callback;
      if (callback) this.#noteWait(callback, use);
    });
  }

  /** Runs a callback at once. Gives a promise only if it does, which rejects after a deadlock. */
  run(name: string, code: () => unknown): unknown {
    const abandoned = deferred();
    const waits = new Map<Waiter, Use>();
    const abandon = (): void => {
      waits.clear();
      abandoned.resolve();
    };
    const callback: Callback = { name, waits, onEnd: new Set(), abandon };
    const caller: Caller = { callback };
    const end = (): void => {
      this.callback = caller.callback = undefined;
      for (const listener of callback.onEnd) listener();
    };

    let returned: unknown;
    this.callback = callback;
    try {
      returned = callers().run(caller, () => {
        const value = code();
        // Adopted in here, a promise that the callback returns counts as one that it waits for.
        return isPromise(value) ? new Promise((...settle) => value.then(...settle)) : value;
      });
    } finally {
      if (!isPromise(returned)) end();
    }
    if (!isPromise(returned)) return returned;
    return Promise.race([returned, abandoned.promise]).finally(() => {
      end();
      if (callback.error) throw callback.error;
    });
  }

  /** Waits, as a callback would, until another activity is over. */
  async waitFor(name: string, other: Activity): Promise<void> {
    await this.run(name, () => {
      other.#noteWait(this.callback!, 'awaited');
      return other.#ended;
    });
  }

  #noteWait({ waits }: Callback, use: Use): void {
    if (waits.get(this) === 'awaited' || waits.get(this) === use) return;
    waits.set(this, use);
    checkForDeadlock(this);
  }
}
