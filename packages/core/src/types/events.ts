import type { TimerInfo } from './clock.js';
import type { Machine } from './machine.js';
import type { Outcome, Refusal } from './outcome.js';
import type { StopReason } from './result.js';
import type { Message } from './schema.js';

/** One handler that a step asked, and what came of it. */
export interface Asked extends Refusal {
  /**
   * Its key in `on`, or the field that holds it, such as `always`, `after` or `task.onDone`. It is
   * `machine` for the offer of a message to a nested machine, and `update` for an action of a task,
   * an effect or a data value.
   */
  readonly trigger: string;
  /** Its place in that key's or field's list. */
  readonly index: number;
  /**
   * - `taken`: it took the message.
   * - `refused`: its guard said no, or it returned `refuse()`.
   * - `declined`: it returned `unhandled()`, or is an `always` that had nothing to do.
   * - `deferred`: it returned `defer()`.
   * - `lost`: an earlier move exits its state, or what its own move would.
   * - `threw`: its code threw, or made a move that is not allowed.
   */
  readonly verdict: 'taken' | 'refused' | 'declined' | 'deferred' | 'lost' | 'threw';
}

/** A message for a nested machine. */
export interface Told {
  readonly state: string;
  readonly key: string | undefined;
  readonly message: Message;
}

/** Why a step went as it did, and what it set off. A list that would be empty is left out. */
export interface Explanation {
  /** In order, automatic rounds included. It is not enumerable, so a spread does not copy it. */
  readonly asked: readonly Asked[];
  /** The parent or the nested machine that the message came from, if it came from one. */
  readonly sender?: Machine;
  readonly emitted?: readonly Message[];
  readonly posted?: readonly Message[];
  readonly told?: readonly Told[];
  /** `label` is the function's name, unless it is an inline one. */
  readonly effects?: readonly {
    readonly state: string;
    readonly phase: 'started' | 'released';
    readonly label?: string;
  }[];
  /** In a failed step, whose code ran last. `callback` is a field, such as `when` or `onEnter`. */
  readonly thrownBy?: { readonly state: string; readonly callback: string };
  /** In a failed step that had changed data, the data by state name as it was at the throw. */
  readonly rolledBack?: Readonly<Record<string, unknown>>;
}

export type Happening =
  /** It has started, or resumed where `from` said. `entered` includes states passed through. */
  | ({ readonly type: 'started'; readonly entered: readonly string[] } & Partial<Explanation>)
  /** `restore` has moved it to a checkpoint. */
  | { readonly type: 'restored' }
  /** A message has an outcome other than `queued`. */
  | (Explanation & {
      readonly type: 'step';
      readonly outcome: Outcome;
      /** In real milliseconds. */
      readonly duration: number;
      /**
       * It came from within: a post, a replay, an error, or from a task, effect or nested machine.
       * A checkpoint taken while such a message is waiting does not hold it.
       */
      readonly internal: boolean;
    })
  | {
      readonly type: 'timer';
      readonly phase: 'set' | 'fired' | 'cancelled';
      readonly timer: TimerInfo;
    }
  | {
      readonly type: 'task';
      readonly phase: 'started' | 'done' | 'failed' | 'aborted';
      readonly state: string;
      readonly label?: string;
      /** Its place, if the state has a list of tasks. */
      readonly index?: number;
      /** What it returned, once it is `done`, or what it threw, once it has `failed`. */
      readonly value?: unknown;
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
