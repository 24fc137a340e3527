import { unflatten } from 'devalue';
import { TreeStateError } from '../index.js';
import { clip, reasonOf } from './util.js';
import { errorMaker, withoutParts } from './error-values.js';
import { flatten } from './flatten.js';
import { Unfit } from './value-forms.js';

// The users' values in a save: one list, in devalue's format, with three types of our own.

/** A user's value, with what an error should say of it. */
export interface Entry {
  readonly value: unknown;
  readonly state: string | undefined;
  readonly path: string;
  readonly fix: string;
}

export function writeTable(entries: readonly Entry[]): string {
  try {
    return flatten(entries.map(({ value }) => value));
  } catch (error) {
    const isTooLarge = error instanceof TreeStateError && error.code === 'SAVE_TOO_LARGE';
    throw isTooLarge ? error : unsaveable(entries, error);
  }
}

/** Takes what `JSON.parse` makes of a table. */
export function readTable(table: unknown): unknown {
  const errors = errorMaker();
  const values: unknown = unflatten(table as unknown[], {
    Error: errors.create,
    Buffer: (bytes: Uint8Array) => (globalThis as WithBuffer).Buffer?.from(bytes) ?? bytes,
    UsedRegExp: ([pattern, lastIndex]: [RegExp, number]) => Object.assign(pattern, { lastIndex }),
  });
  errors.complete();
  return values;
}

type WithBuffer = { Buffer?: { from(bytes: Uint8Array): Uint8Array } };

function unsaveable(entries: readonly Entry[], error: unknown): TreeStateError {
  const known = error instanceof Unfit;
  const [, position, inner = ''] = (known && /^\[(\d+)\](.*)/s.exec(error.path)) || [];
  // A getter that throws, or data too deep for the stack, comes with no path.
  const entry = known ? entries[Number(position)] : entries.find(({ value }) => !canSave(value));
  const { state, path = 'the data', fix = '' } = entry ?? {};
  const why = known ? error.message : reasonOf(error);
  const problem = `cannot save ${clip(path + withoutParts(inner))}: ${why}. ${fix}`;
  return new TreeStateError('UNSAVEABLE', problem.trim(), {
    state,
    ...(!known && { cause: error }),
  });
}

function canSave(value: unknown): boolean {
  try {
    return !!flatten([value]);
  } catch {
    return false;
  }
}
