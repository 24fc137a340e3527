import type { StoreLink, TreeStateError } from '../index.js';
import { isAbsence } from './storage.js';

/** Passes a storage's faults on, each once, and none before the machine has started. */
export class Reporter {
  readonly #link: StoreLink;
  readonly #onError: ((error: TreeStateError) => void) | undefined;
  readonly #waiting: TreeStateError[] = [];
  /** A full storage fails at every step, and is news only once. */
  readonly #told = new Set<string>();

  constructor(link: StoreLink, onError: ((error: TreeStateError) => void) | undefined) {
    this.#link = link;
    this.#onError = onError;
  }

  readonly add = (error: TreeStateError): void => {
    // A passive machine is on a server, where a browser's storage is not to be expected.
    if (this.#told.has(error.message) || (this.#link.passive && isAbsence(error))) return;
    this.#told.add(error.message);
    this.#waiting.push(error);
  };

  /** Saving works, so the next fault is news again. */
  reset(): void {
    this.#told.clear();
  }

  deliver(): void {
    if (this.#link.machine.snapshot.status === 'created') return;
    for (let error; (error = this.#waiting.shift());) {
      try {
        (this.#onError ?? this.#link.report)(error);
      } catch (second) {
        this.#link.report(second);
      }
    }
  }
}
