import {
  type Change,
  type Diff,
  diff,
  type Json,
  type Path,
  type Redactor,
  toPlain,
} from '../../values/index.js';

// Copying an app's values costs time, and a copy has to be cut short. So an update holds on to them,
// and they are copied, redacted, only if it is turned into JSON.

/** A value of the app's, or a copy of one. */
export type Value = Held | Json;

/** How a step changed the data, or a copy of that. */
export type Changes = HeldChanges | Diff;

/** Something to show, and what must be hidden in it. */
export interface Opened<T> {
  readonly value: T;
  readonly hides?: Redactor;
}

export class Held {
  readonly #opened: Opened<unknown>;
  readonly #path: Path;

  constructor(value: unknown, path: Path, hides: Redactor | undefined) {
    this.#opened = { value, hides };
    this.#path = path;
  }

  open(): Opened<unknown> {
    return this.#opened;
  }

  toJSON(): Json {
    return toPlain(this.#opened.value, { path: this.#path, hides: this.#opened.hides });
  }
}

export class HeldChanges {
  readonly #before: unknown;
  readonly #after: unknown;
  readonly #hides: Redactor | undefined;

  constructor(before: unknown, after: unknown, hides: Redactor | undefined) {
    this.#before = before;
    this.#after = after;
    this.#hides = hides;
  }

  get mayHaveAny(): boolean {
    return this.#before !== this.#after;
  }

  open(): Opened<Diff> {
    const hides = this.#hides;
    return { value: diff(this.#before, this.#after, { path: ['data'], limit: 50, hides }), hides };
  }

  toJSON(): Diff {
    const { value, hides } = this.open();
    const copy = ({ kind, path, before, after }: Change): Change => ({
      kind,
      // A Map's key can be a number that JSON cannot hold.
      path: path.map((key) => (typeof key === 'number' && !Number.isFinite(key) ? `${key}` : key)),
      ...(kind !== 'added' && { before: toPlain(before, { path, hides, length: 500 }) }),
      ...(kind !== 'removed' && { after: toPlain(after, { path, hides, length: 500 }) }),
    });
    return { changes: value.changes.map(copy), more: value.more };
  }
}

export const openValue = (value: Value): Opened<unknown> =>
  value instanceof Held ? value.open() : { value };

export const openChanges = (changes: Changes): Opened<Diff> =>
  changes instanceof HeldChanges ? changes.open() : { value: changes };

/** Answers without comparing anything. */
export const mayHaveChanges = (changes: Changes): boolean =>
  changes instanceof HeldChanges ? changes.mayHaveAny : changes.changes.length > 0;
