import { isPromise } from '../base/values.js';
import { TreeStateError } from '../index.js';
import { quote, reasonOf } from './util.js';

/** What `persist` needs of `localStorage`, `sessionStorage` or a stand-in. */
export interface SaveStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** A storage whose methods return promises, such as IndexedDB's or React Native's. */
export interface AsyncSaveStorage {
  getItem(key: string): PromiseLike<string | null | undefined> | string | null | undefined;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

type AnyStorage = SaveStorage | AsyncSaveStorage | null | undefined;

export type StorageOption = AnyStorage | (() => AnyStorage);

/** Work on a storage. It yields where async code would await, so it can also finish at once. */
export type Routine<T = void> = Generator<PromiseLike<unknown>, T, unknown>;

function run<T>(routine: Routine<T>, next = routine.next()): T | Promise<T> {
  if (next.done) return next.value;
  return Promise.resolve(next.value).then(
    (value) => run(routine, routine.next(value)),
    (error) => run(routine, routine.throw(error)),
  );
}

/** By storage and key, the end of the work that is going on. */
const busy = new WeakMap<object, Map<string, Promise<unknown>>>();

/** An object that only gathers a library's functions may be made afresh for each machine. */
const identityOf = (storage: AsyncSaveStorage | undefined): object | undefined =>
  storage && Object.hasOwn(storage, 'setItem') && typeof storage.setItem === 'function'
    ? storage.setItem
    : storage;

/** How many times an asynchronous storage is asked before a call counts as failed. */
const MAX_TRIES = 3;

const ABSENT = 'there is no storage';

/** Whether a failure says that there is no such storage here, as on a server. */
export function isAbsence({ cause }: TreeStateError): boolean {
  const { name, message } = Object(cause) as Partial<Error>;
  return name === 'ReferenceError' || message === ABSENT;
}

/** A storage of either kind, whose failures are all `STORAGE_FAILED`. */
export class Store {
  /** Hears of a failed call that is being made again. */
  onRetry: (failure: TreeStateError) => void = () => {};
  /** Whether it has ever answered with a promise. */
  isAsync = false;
  readonly #option: StorageOption;
  readonly #key: string;

  constructor(option: StorageOption, key: string) {
    this.#option = option;
    this.#key = key;
  }

  get isWebStorage(): boolean {
    const storage = this.#find();
    const isInstance = typeof Storage === 'function' && storage instanceof Storage;
    return isInstance || Object.prototype.toString.call(storage) === '[object Storage]';
  }

  /** Runs a routine after those of other machines, so a new one reads what the last one wrote. */
  inTurn<T>(routine: Routine<T>): T | Promise<T> {
    const storage = identityOf(this.#find()) ?? this;
    const ends = busy.get(storage) ?? new Map<string, Promise<unknown>>();
    const result = ends.get(this.#key)?.then(() => run(routine)) ?? run(routine);
    if (result instanceof Promise) {
      const leave = (): unknown => ends.get(this.#key) === end && ends.delete(this.#key);
      const end: Promise<unknown> = result.then(leave, leave);
      busy.set(storage, ends.set(this.#key, end));
    }
    return result;
  }

  *get(key: string): Routine<string | undefined> {
    const text = (yield* this.#call((storage) => storage.getItem(key))) ?? undefined;
    if (text === undefined || typeof text === 'string') return text;
    throw this.#failure(new TypeError('getItem must give text or null'));
  }

  *set(key: string, text: string): Routine {
    yield* this.#call((storage) => storage.setItem(key, text));
  }

  *remove(key: string): Routine {
    yield* this.#call((storage) => storage.removeItem(key));
  }

  *#call(action: (storage: AsyncSaveStorage) => unknown): Routine<unknown> {
    for (let tries = 1; ; tries++) {
      let isAsync = false;
      try {
        const storage = this.#open();
        const result = action(storage);
        if (!isPromise(result)) return result;
        if (!storage.setItem) {
          // Nothing is gained by making a machine wait for a storage that can hold nothing.
          result.then(undefined, () => {});
          throw new TypeError('it has no setItem');
        }
        isAsync = this.isAsync = true;
        return yield result;
      } catch (cause) {
        if (!isAsync || tries === MAX_TRIES) throw this.#failure(cause);
        this.onRetry(this.#failure(cause));
      }
    }
  }

  #open(): AsyncSaveStorage {
    // Where site data is blocked, even naming `localStorage` throws.
    const storage = typeof this.#option === 'function' ? this.#option() : this.#option;
    if (!storage?.getItem) throw new TypeError(ABSENT);
    return storage;
  }

  #find(): AsyncSaveStorage | undefined {
    try {
      return this.#open();
    } catch {
      return undefined;
    }
  }

  #failure(cause: unknown): TreeStateError {
    const problem = `Cannot keep ${quote(this.#key)} in storage: ${reasonOf(cause)}.`;
    const outlook = 'The machine goes on, and saving is tried again.';
    return new TreeStateError('STORAGE_FAILED', `${problem} ${outlook}`, { cause });
  }
}

/** Whether a routine gets through without a failure. */
export function* succeeds(routine: Routine<unknown>): Routine<boolean> {
  try {
    yield* routine;
    return true;
  } catch {
    return false;
  }
}
