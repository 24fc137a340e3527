import { isPromise } from '../base/values.js';
import { awaitMarked, markHeldBy, type Resolvers } from './awaiters.js';
import { type Context, createContext } from './context.js';
import {
  type Callback,
  CERTAINTY,
  checkForDeadlock,
  type Evidence,
  type Place,
  type Waiter,
} from './deadlocks.js';
import { deferred, watched } from './promises.js';

/** A timer that a callback starts keeps this alive, so it is emptied when the callback ends. */
interface Caller {
  callback: Callback | undefined;
}

let context: Context<Caller> | undefined;
const callers = (): Context<Caller> => (context ??= createContext());

/** By its mark, each async callback that is running. */
const marked = /* @__PURE__ */ new Map<number, Callback>();
let marks = 0;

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
    return watched(result, (resolvers) => {
      // `await` reaches the promise a microtask late, when the stack no longer shows who waits.
      const callback = (callers().current() ?? sender)?.callback;
      const probe = resolvers && (() => void this.#probe(resolvers, callback));
      if (callback) this.#noteWait(callback, CERTAINTY.possible, probe);
      else if (!callers().outlastsAwait && marked.size) probe?.();
    });
  }

  /** Runs a callback at once. Gives a promise only if it does, which rejects after a deadlock. */
  run(name: string, code: () => unknown): unknown {
    const abandoned = deferred();
    const waits = new Map<Waiter, Evidence>();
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
    const mark = ++marks;
    marked.set(mark, callback);
    const awaited = awaitMarked(mark, returned as Promise<unknown>);
    return Promise.race([awaited, abandoned.promise]).finally(() => {
      marked.delete(mark);
      end();
      if (callback.error) throw callback.error;
    });
  }

  /** Waits, as a callback would, until another activity is over. */
  async waitFor(name: string, other: Activity): Promise<void> {
    await this.run(name, () => {
      other.#noteWait(this.callback!, CERTAINTY.certain);
      return other.#ended;
    });
  }

  /** Looks for the callback that an `await` of this activity holds up. */
  async #probe(resolvers: Resolvers, suspect: Callback | undefined): Promise<void> {
    const mark = await markHeldBy(resolvers);
    const held = typeof mark === 'number' && marked.get(mark);
    if (held) this.#noteWait(held, CERTAINTY.certain);
    else if (mark === 'unknown' && suspect?.waits.has(this)) {
      this.#noteWait(suspect, CERTAINTY.likely);
    }
  }

  #noteWait({ waits }: Callback, certainty: number, probe?: () => void): void {
    const known = waits.get(this);
    if (known && known.certainty >= certainty && !probe) return;
    waits.set(this, {
      certainty: Math.max(certainty, known?.certainty ?? certainty),
      probes: [...(known?.probes ?? []), ...(probe ? [probe] : [])],
    });
    checkForDeadlock(this);
  }
}
