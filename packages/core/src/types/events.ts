import type { TimerInfo } from './clock.js';
import type { Machine } from './machine.js';
import type { Outcome } from './outcome.js';
import type { StopReason } from './result.js';

export type Happening =
  /** It has started, or resumed where `from` said. `entered` includes states passed through. */
  | { readonly type: 'started'; readonly entered: readonly string[] }
  /** `restore` has moved it to a checkpoint. */
  | { readonly type: 'restored' }
  /** A message has an outcome other than `queued`. */
  | {
      readonly type: 'step';
      readonly outcome: Outcome;
      /** In real milliseconds. */
      readonly duration: number;
      /**
       * It came from within: a post, a replay, an error, or from a task, effect or nested machine.
       * A checkpoint taken while such a message is waiting does not hold it.
       */
      readonly internal: boolean;
    }
  | {
      readonly type: 'timer';
      readonly phase: 'set' | 'fired' | 'cancelled';
      readonly timer: TimerInfo;
    }
  | {
      readonly type: 'task';
      readonly phase: 'started' | 'done' | 'failed' | 'aborted';
      readonly state: string;
    }
  /** It has completed or stopped. */
  | { readonly type: 'stopped'; readonly reason: StopReason; readonly cause: unknown };

/**
 * What an observer hears. A step's event comes once the step has fully committed, followed by the
 * events of the timers, tasks and nested machines that it started or ended.
 */
export type MachineEvent = Happening & {
  /** The machine observed, or one nested in it. */
  readonly machine: Machine;
  /** By that machine's clock. */
  readonly time: number;
};

export type Observer = (event: MachineEvent) => void;
