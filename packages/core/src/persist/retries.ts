import type { Clock } from '../index.js';

/** How long to wait after each failure in a row. After the last, only a step tries again. */
const DELAYS_MS = [100, 1000, 10_000];

/** Tries a write again later, since a machine may take no other step before its page is closed. */
export class Retries {
  readonly #clock: Clock;
  readonly #retry: () => void;
  #failures = 0;
  #timeout: unknown;

  constructor(clock: Clock, retry: () => void) {
    this.#clock = clock;
    this.#retry = retry;
  }

  plan(): void {
    const delay = DELAYS_MS[this.#failures++];
    if (delay === undefined) return;
    this.#clear();
    this.#timeout = this.#clock.setTimeout(this.#retry, delay);
  }

  reset(): void {
    this.#failures = 0;
    this.#clear();
  }

  #clear(): void {
    if (this.#timeout !== undefined) this.#clock.clearTimeout(this.#timeout);
    this.#timeout = undefined;
  }
}
