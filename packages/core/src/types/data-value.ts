import type { Outcome } from './outcome.js';

/**
 * One state's data, across all its visits. Iterating gives the current value and then each change,
 * until the machine ends.
 */
export interface DataValue<T> extends AsyncIterable<T | undefined> {
  /** `undefined` while the state is inactive. */
  readonly value: T | undefined;
  /** Hears each change of `value`. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (value: T | undefined) => void) => () => void;
  /** Replaces the data, as a step of its own. While the state is inactive that is `refused`. */
  readonly update: (change: (data: T) => T) => Outcome;
}
