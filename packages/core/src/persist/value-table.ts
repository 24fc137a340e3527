import { DevalueError, stringify, unflatten } from 'devalue';
import { TreeStateError } from '../index.js';
import { clip, reasonOf } from './util.js';
import { errorMaker, isError, partsOf, withoutParts } from './error-values.js';
import { flawOf, isBuffer, kindOf, tagOf } from './value-kinds.js';
import { areTooLarge, tooLarge, weightOf } from './size.js';

// The users' values in a save: one list, as devalue writes it, with three types of our own.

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
    throw error === TOO_LARGE ? tooLarge() : unsaveable(entries, error);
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

const TOO_LARGE = Symbol();

/** Values that weigh more than this are measured before any more of them is written. */
const HEAVY = 200_000;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function flatten(values: readonly unknown[]): string {
  let weight = 0;
  // devalue offers each value to these in turn, once, before it looks into it.
  const reducers = {
    Error(value: unknown) {
      if (weight <= HEAVY && (weight += weightOf(value)) > HEAVY && areTooLarge(values)) {
        throw TOO_LARGE;
      }
      return isObject(value) && isError(value, tagOf(value)) && partsOf(value);
    },
    Buffer: (value: unknown) => isObject(value) && isBuffer(value) && new Uint8Array(value),
    UsedRegExp: (value: unknown) =>
      value instanceof RegExp &&
      value.lastIndex !== 0 &&
      !flawOf(value, tagOf(value)) && [new RegExp(value), value.lastIndex],
  };
  return stringify(values, reducers, { operations });
}

const operations = {
  // devalue refuses a thenable with its path, which it gives to no other caller.
  isThenable: (value: { then?: unknown }): boolean =>
    typeof value.then === 'function' || !!flawOf(value, tagOf(value)),

  /** The rest of a view's buffer may be large, or another state's secret. */
  viewInfo(view: ArrayBufferView & { length?: number }) {
    const { buffer, byteOffset, byteLength, length } = view;
    const isWhole = byteLength === buffer.byteLength && !flawOf(buffer, tagOf(buffer));
    return {
      buffer: isWhole ? buffer : new Uint8Array(buffer, byteOffset, byteLength).slice().buffer,
      byteOffset: 0,
      byteLength,
      length,
      bufferByteLength: byteLength,
    };
  },
};

function unsaveable(entries: readonly Entry[], error: unknown): TreeStateError {
  // devalue's error holds every value, so it is not passed on to whatever logs this one.
  const known = error instanceof DevalueError;
  const [, position, inner = ''] = (known && /^\[(\d+)\](.*)/s.exec(error.path)) || [];
  // A getter that throws, or data too deep for the stack, comes with no path.
  const entry = known ? entries[Number(position)] : entries.find(({ value }) => !canSave(value));
  const { state, path = 'the data', fix = '' } = entry ?? {};
  const why = known ? faultOf(error.value) : reasonOf(error);
  const problem = `cannot save ${clip(path + withoutParts(inner))}: ${why}. ${fix}`;
  return new TreeStateError('UNSAVEABLE', problem.trim(), {
    state,
    ...(!known && { cause: error }),
  });
}

const faultOf = (value: unknown): string =>
  (isObject(value) && flawOf(value, tagOf(value))) || kindOf(value);

function canSave(value: unknown): boolean {
  try {
    return !!flatten([value]);
  } catch {
    return false;
  }
}
