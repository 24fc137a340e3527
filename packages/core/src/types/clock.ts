import type { Message } from './schema.js';

/** Where a machine gets its time. `createTestClock` makes one that tests move by hand. */
export interface Clock {
  /** Milliseconds since the epoch, so that a saved deadline means the same after a reload. */
  now(): number;
  setTimeout(callback: () => void, delay: number): unknown;
  clearTimeout(handle: unknown): void;
}

/** A running timer, as plain data. */
export interface TimerInfo {
  /** The state that owns it. */
  readonly state: string;
  /** When it is due, by the machine's clock. */
  readonly deadline: number;
  /** What it delivers. For `after` and `idle`: `{ type: '$after' | '$idle', state, index }`. */
  readonly message: Message;
  readonly name?: string;
  /** Milliseconds between deliveries, if it repeats. */
  readonly repeat?: number;
}
