import { type Checkpoint, TreeStateError } from '../index.js';
import { hasLeft, isBehind, markBehind, outdated, unmark } from './behind.js';
import type { Version } from './format.js';
import { type Routine, type Store, succeeds } from './storage.js';
import { quote } from './util.js';
import { isNewer } from './versions.js';

/** What a key holds: nothing, a save with its checkpoint, or text with why it cannot be resumed. */
export interface Found {
  readonly key: string;
  readonly text?: string;
  readonly checkpoint?: Checkpoint;
  readonly error?: TreeStateError;
}

export interface Change {
  readonly checkpoint: Checkpoint;
  /** The text to write, or nothing to clear the key. It throws for data that cannot be saved. */
  text(): string | undefined;
  /** Whether it is worth replacing what another tab has written. */
  matters(): boolean;
}

/**
 * One machine's place in a storage. It never replaces or removes text that it cannot read. The key
 * belongs to the newest release that has written there, and each older one has a key of its own.
 */
export class Slot {
  /** Hears where text has been put that could not be resumed. */
  onNews: (error: TreeStateError) => void = () => {};
  /** What the machine has resumed from, followed or written last. */
  #seen: Found | undefined;
  /** The first read failed, so what the key holds may be a save that nothing has resumed. */
  #isBlind = false;
  /** The last write that was begun. One that is reported as failed may have got through. */
  #tried: Found | undefined;
  #newer: Found | undefined;
  #hasToldOfNewer = false;
  /** Where it puts what other tabs write and it cannot read. There may be no end of those. */
  #spareKey: string | undefined;

  constructor(
    readonly store: Store,
    private readonly key: string,
    private readonly version: Version,
    private readonly load: (text: string) => Checkpoint,
  ) {}

  /** It may be called in a render, so it changes and reports nothing: `replace` meets the same faults. */
  *read(): Routine<Found> {
    this.#isBlind = true;
    return this.accept(yield* this.look());
  }

  *look(): Routine<Found> {
    const found = yield* this.#lookAt(this.key);
    this.#newer = found.error?.code === 'NEWER_SAVE' ? found : undefined;
    return this.#newer ? yield* this.#lookAt(this.#keyOf(this.version)) : found;
  }

  isNew = (found: Found): boolean => found.text !== this.#seen?.text;

  accept(found: Found): Found {
    this.#isBlind = false;
    this.#tried = undefined;
    return (this.#seen = found);
  }

  /** Makes a change, and returns whether that took a write. It looks first, for other tabs' saves. */
  *replace(change: Change): Routine<boolean> {
    const found = yield* this.look();
    const { key } = found;
    const last = this.#seen;
    if (this.#newer && !this.#hasToldOfNewer) yield* this.#tellOfNewer(this.#newer);
    const isForeign = (last || this.#isBlind) && this.isNew(found);
    if (isForeign && !change.matters()) return false;

    const error = found.error ?? (isForeign && this.#isBlind ? unread() : undefined);
    if (error) yield* this.#setAside(found, error, !!isForeign && !this.#isBlind);
    else if (isForeign) yield* this.#keepIfOlder(found);
    else this.accept(found);

    const text = change.text();
    const next = text === undefined ? { key } : { key, text, checkpoint: change.checkpoint };
    this.#tried = next;
    if (text === undefined) yield* this.store.remove(key);
    else if (error || text !== found.text) yield* this.store.set(key, text);
    this.accept(next);
    // The newer release has finished with the main key.
    if (last && last.key !== key && key === this.key) yield* succeeds(this.store.remove(last.key));
    return true;
  }

  /** After a failed write, sees to it that no reload resumes a state that the machine has left. */
  *disown(now: Checkpoint): Routine {
    if (![this.#seen, this.#tried].some((each) => isLeftBehind(each, now))) return;
    try {
      if (this.isNew(yield* this.look())) return;
    } catch {
      // It is far more likely to be this machine's save than another tab's.
    }
    if (!isLeftBehind(this.#seen, now)) return;
    const { key, text, checkpoint } = this.#seen;
    const marked = markBehind(text);
    if (yield* succeeds(this.store.set(key, marked)))
      this.accept({ key, text: marked, checkpoint });
    else if (yield* succeeds(this.store.remove(key))) {
      this.accept({ key });
      const isKept = yield* succeeds(this.store.set(this.#outdatedKey, text));
      const fate = isKept ? kept(this.#outdatedKey) : "It is removed, and is this error's `save`.";
      // Not enumerable, so that a log does not print the user's data.
      this.onNews(Object.defineProperty(explain(outdated(), fate), 'save', { value: text }));
    }
  }

  get #outdatedKey(): string {
    return `${this.key}:outdated`;
  }

  #keyOf(version: Version): string {
    return `${this.key}:version:${version ?? 'none'}`;
  }

  *#lookAt(key: string): Routine<Found> {
    const text = yield* this.store.get(key);
    if (text === undefined) return { key };
    if (text === this.#tried?.text) return this.accept(this.#tried);
    const known = [this.#seen, this.#newer].find((each) => each?.text === text);
    if (known) return { ...known, key };
    try {
      const checkpoint = this.load(text);
      return isBehind(text) ? { key, text, error: outdated() } : { key, text, checkpoint };
    } catch (error) {
      return { key, text, error: error as TreeStateError };
    }
  }

  *#tellOfNewer({ text, error }: Found): Routine {
    // Whoever looks for saves that could not be read finds one such, as long as that displaces none.
    const copy = `${this.key}:unreadable`;
    if ((yield* this.store.get(copy)) === undefined) yield* succeeds(this.store.set(copy, text!));
    this.#hasToldOfNewer = true;
    const own = quote(this.#keyOf(this.version));
    this.onNews(explain(error!, `It stays where it is, and this release saves under ${own}.`));
  }

  /** What an older release's tab has written since is in no other save. */
  *#keepIfOlder({ text }: Found): Routine {
    if (text === undefined) return;
    const { version } = JSON.parse(text.trim()) as { version: Version };
    if (isNewer(this.version, version)) yield* succeeds(this.store.set(this.#keyOf(version), text));
  }

  *#setAside({ key, text }: Found, error: TreeStateError, mayRecur: boolean): Routine {
    const spare = mayRecur ? this.#spareKey : undefined;
    let place = this.#outdatedKey;
    try {
      if (error.code === 'SAVE_OUTDATED') yield* this.#moveOutdated(key, text!);
      else {
        place = spare ?? (yield* this.#freeKeyFor(text!));
        yield* this.store.set(place, text!);
        yield* this.store.remove(key);
        if (mayRecur) this.#spareKey = place;
      }
    } catch {
      throw explain(error, `It cannot be moved, so nothing is saved until ${quote(key)} is free.`);
    }
    this.accept({ key });
    if (place !== spare) this.onNews(explain(error, kept(place)));
  }

  /** The storage was probably full, and may have no room for the text twice. */
  *#moveOutdated(key: string, text: string): Routine {
    const copy = (): Routine<boolean> => succeeds(this.store.set(this.#outdatedKey, unmark(text)));
    const isCopied = yield* copy();
    // A storage that takes no write at all would not take the text back.
    if (!isCopied) yield* this.store.set(key, text);
    yield* this.store.remove(key);
    if (isCopied || (yield* copy())) return;
    yield* this.store.set(key, text);
    throw outdated();
  }

  /** The first key for unreadable saves that is free, or holds this text already. */
  *#freeKeyFor(text: string): Routine<string> {
    let key = `${this.key}:unreadable`;
    for (let n = 2; ((yield* this.store.get(key)) ?? text) !== text; n++) {
      key = `${this.key}:unreadable:${n}`;
    }
    return key;
  }
}

const isLeftBehind = (
  found: Found | undefined,
  now: Checkpoint,
): found is Found & { text: string } =>
  !!found?.checkpoint && !isBehind(found.text!) && hasLeft(found.checkpoint, now);

const kept = (key: string): string => `It is kept under ${quote(key)}.`;

const unread = (): TreeStateError =>
  new TreeStateError('STORAGE_FAILED', 'The machine started afresh, but there was a save.');

const explain = (error: TreeStateError, fate: string): TreeStateError =>
  Object.assign(new TreeStateError(error.code, `${error.message} ${fate}`, { cause: error }), {
    state: error.state,
  });
