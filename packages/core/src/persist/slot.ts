import { type Checkpoint, TreeStateError } from '../index.js';
import { quote, reasonOf } from './util.js';

/** What `persist` needs of `localStorage`, `sessionStorage` or a stand-in. It must be synchronous. */
export interface SaveStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export type StorageOption = SaveStorage | null | undefined | (() => SaveStorage | null | undefined);

/** One key of a storage. It never replaces or removes text that it cannot read. */
export class Slot {
  readonly #key: string;
  readonly #storage: StorageOption;
  readonly #load: (text: string) => Checkpoint;
  /** The text last read or written, with why it cannot be loaded if it cannot. */
  #seen: { text: string; error?: TreeStateError } | undefined;

  constructor(key: string, storage: StorageOption, load: (text: string) => Checkpoint) {
    this.#key = key;
    this.#storage = storage;
    this.#load = load;
  }

  /** It may be called in a render, so it changes and reports nothing: `replace` meets the same faults. */
  read(): Checkpoint | undefined {
    try {
      const text = this.#get(this.#key);
      return text === undefined ? undefined : this.#tryToLoad(text);
    } catch {
      return undefined;
    }
  }

  /**
   * Writes what `produce` returns, or clears the key if that is nothing. It looks at the key each
   * time, since another tab may have written there, perhaps from a newer release.
   */
  replace(produce: () => string | undefined, report: (error: TreeStateError) => void): void {
    const key = this.#key;
    const old = this.#get(key);
    if (old !== undefined) {
      if (old !== this.#seen?.text) this.#tryToLoad(old);
      const { error } = this.#seen!;
      if (error) report(this.#setAside(old, error));
    }

    const text = produce();
    if (text === undefined) return this.#use((storage) => storage.removeItem(key));
    if (text === old) return;
    this.#use((storage) => storage.setItem(key, text));
    this.#seen = { text };
  }

  #tryToLoad(text: string): Checkpoint | undefined {
    this.#seen = { text };
    try {
      return this.#load(text);
    } catch (error) {
      this.#seen.error = error as TreeStateError;
      return undefined;
    }
  }

  /** Moves text to the first key for unreadable saves that is free, or holds this one already. */
  #setAside(text: string, error: TreeStateError): TreeStateError {
    const explain = (fate: string): TreeStateError =>
      Object.assign(new TreeStateError(error.code, `${error.message} ${fate}`, { cause: error }), {
        state: error.state,
      });

    let key = `${this.#key}:unreadable`;
    try {
      for (let n = 2; (this.#get(key) ?? text) !== text; n++) key = `${this.#key}:unreadable:${n}`;
      this.#use((storage) => storage.setItem(key, text));
      this.#use((storage) => storage.removeItem(this.#key));
    } catch {
      throw explain(
        `There is no room to move it, so nothing is saved until ${quote(this.#key)} is free.`,
      );
    }
    return explain(`It is kept under ${quote(key)}.`);
  }

  #get(key: string): string | undefined {
    return this.#use((storage) => {
      const text = storage.getItem(key) ?? undefined;
      if (text === undefined || typeof text === 'string') return text;
      throw new TypeError('getItem must return text or null, at once');
    });
  }

  #use<T>(action: (storage: SaveStorage) => T): T {
    try {
      // Where site data is blocked, even naming `localStorage` throws.
      const storage = typeof this.#storage === 'function' ? this.#storage() : this.#storage;
      if (!storage) throw new TypeError('there is no storage');
      return action(storage);
    } catch (cause) {
      const problem = `Cannot keep ${quote(this.#key)} in storage: ${reasonOf(cause)}.`;
      throw new TreeStateError('STORAGE_FAILED', `${problem} The machine goes on unsaved.`, {
        cause,
      });
    }
  }
}
