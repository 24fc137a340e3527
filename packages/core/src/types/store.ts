import type { Checkpoint } from './checkpoint.js';
import type { Observer } from './events.js';
import type { Machine } from './machine.js';

/** What a store, such as that of `persist`, may do to a machine that nothing else may. */
export interface StoreLink {
  readonly machine: Machine;
  /** The machine's `passive` option. */
  readonly passive: boolean;
  /** Passes an error to the machine's `onError`. */
  report(error: unknown): void;
  /** Gives the machine a `serverSnapshot`, since a server cannot read this store. */
  hideFromServer(): void;
  /**
   * Makes a machine that has not started wait, with `pending` set and messages queued. Call the
   * result with where to resume, or with nothing to start afresh. If that throws, it still waits.
   */
  wait(): (from?: Checkpoint) => void;
  /**
   * Moves a running machine to where another has gone. Visits that go on are kept. New ones start
   * their effects and no task, and their timers yield. No hook runs. It does nothing, and returns
   * `false`, in the middle of a step.
   */
  follow(checkpoint: Checkpoint): boolean;
  /** Makes the running timers fire a little late, so that the machine that set them goes first. */
  yieldTimers(): void;
}

/** What a store hears of its machine. */
export interface StoreListener {
  readonly observer: Observer;
  /** `machine.stop()` has been called, and the machine still holds all that it did. */
  beforeStop?(): void;
  /**
   * A timer that has yielded is about to fire. This is the last chance to `follow`. If it returns a
   * promise, the timer waits for that, for up to ten seconds.
   */
  beforeTimer?(): unknown;
}
