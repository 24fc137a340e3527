import { misspelt } from '../base/text.js';
import { isFunction, isObject } from '../base/values.js';
import { type Clock, type Tree, TreeStateError } from '../index.js';
import type { StoredMachinesOptions } from './types.js';

/** Checked options, with their defaults. */
export interface Settings extends StoredMachinesOptions {
  readonly tree: Tree;
  readonly clock: Clock;
  readonly onError: (error: unknown, id: string) => void;
  readonly lease: number;
  readonly keepKeys: number;
}

const FIELDS = ['store', 'deps', 'clock', 'observers', 'saves', 'onError', 'lease', 'keepKeys'];

/** A lease is renewed by a timer, and platforms have none that is longer. */
const MAX_LEASE = 2 ** 31 - 1;

const systemClock: Clock = {
  now: () => Date.now(),
  setTimeout: (callback, delay) => setTimeout(callback, delay),
  clearTimeout: (handle) => clearTimeout(handle as number),
};

export function ensure(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new TreeStateError('BAD_OPTION', problem);
}

/** A misspelt `key` would let a retry count twice, so no option is passed over. */
export function checkFields(options: unknown, known: readonly string[]): void {
  ensure(isObject(options), `The options must be an object, with ${known.join(', ')}.`);
  const unknown = Object.keys(options).find((field) => !known.includes(field));
  if (unknown !== undefined) ensure(false, `Unknown option ${misspelt(unknown, known)}`);
}

export function settingsOf(tree: Tree, options: StoredMachinesOptions): Settings {
  ensure(tree?.states instanceof Map, 'Expected a tree. Make one with defineTree.');
  checkFields(options, FIELDS);
  const { store, clock = systemClock, lease = 30_000, keepKeys = 100 } = options;
  const { onError = (error, id) => console.error('In row %j:', id, error) } = options;
  ensure(isFunction(store?.read) && isFunction(store.write), 'store needs a read and a write.');
  ensure(isFunction(onError), 'onError must be a function.');
  ensure(
    Number.isFinite(lease) && lease >= 1 && lease <= MAX_LEASE,
    `lease must be from 1 to ${MAX_LEASE} milliseconds.`,
  );
  ensure(Number.isInteger(keepKeys) && keepKeys >= 1, 'keepKeys must be a whole number from 1.');
  return { ...options, tree, clock, onError, lease, keepKeys };
}
