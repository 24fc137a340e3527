import type { Chart } from '../../layout/chart.js';
import type { RunCommand } from './commands.js';
import type { Explanation, Spot } from './explanation.js';
import type { Changes, Value } from './held.js';

// What a source tells a panel. As JSON, an update is plain, bounded and redacted. A chart or a run
// is announced before anything refers to it, by an id that holds for one connection.

export const STATUSES = ['created', 'running', 'done', 'stopped'] as const;

/** The outcomes of a message, then the events of a machine's own life. */
export const OUTCOMES = [
  'handled',
  'refused',
  'unhandled',
  'deferred',
  'failed',
  'dropped',
  'started',
  'restored',
  'done',
  'stopped',
] as const;

export const ACTIVITY_KINDS = ['timer', 'task', 'handler'] as const;

/** A timer that is counting down, a task that is running, or an async handler that is awaited. */
export interface Activity {
  readonly kind: (typeof ACTIVITY_KINDS)[number];
  readonly state: string;
  readonly label: string;
  /** When a timer is due, or a task began, by the machine's clock. */
  readonly time?: number;
  /** What the `fire` command knows a timer by. */
  readonly id?: number;
  /** Where an `after` or an `idle` is drawn. */
  readonly spot?: Spot;
}

/** A handler in a state's `on`. */
export interface Offer extends Spot {
  readonly type: string;
  /** The fields of the message that its code seems to read. */
  readonly fields?: readonly string[];
  /** Its guard can be asked without those fields. */
  readonly guardIgnoresFields?: boolean;
}

export interface Position<V = Value> {
  readonly status: (typeof STATUSES)[number];
  readonly active: readonly string[];
  readonly data: V;
  readonly activities: readonly Activity[];
  /** Whether it still has a place in the app: a nested machine loses it when its visit ends. */
  readonly isPresent: boolean;
}

/** One line of the timeline, and where it left its machine. */
export interface Step {
  /** Counts from 1 for each outermost machine, along with those nested in it. */
  readonly number: number;
  readonly time: number;
  readonly outcome: (typeof OUTCOMES)[number];
  /** The message's type, or a few words about the event. */
  readonly title: string;
  readonly message?: Value;
  readonly error?: Value;
  readonly duration?: number;
  readonly handledBy?: string;
  readonly exited: readonly string[];
  readonly entered: readonly string[];
  readonly active: readonly string[];
  readonly data: Value;
  readonly diff: Changes;
  /** Indexes into the chart's edges. */
  readonly taken: readonly number[];
  readonly why?: Explanation;
  /** Steps that set each other off share `first`. Going back to any lands after the last of them. */
  readonly burst?: { readonly first: number; readonly canReturn: boolean };
}

export type Update =
  /** Sent again when the chart gains an edge. The edges that it had keep their places. */
  | {
      readonly type: 'chart';
      readonly chart: number;
      readonly drawn: Chart;
      readonly offers: readonly Offer[];
    }
  | {
      readonly type: 'run';
      readonly run: number;
      readonly name: string;
      readonly chart: number;
      readonly parent?: number;
      /** The parent's state that holds it. */
      readonly state?: string;
      readonly commands: readonly RunCommand['type'][];
      readonly position: Position;
    }
  | { readonly type: 'position'; readonly run: number; readonly position: Position }
  /** The time by the clock of an outermost machine and of those nested in it. */
  | { readonly type: 'clock'; readonly run: number; readonly now: number }
  | { readonly type: 'step'; readonly run: number; readonly step: Step }
  | {
      readonly type: 'forget';
      readonly runs: readonly number[];
      readonly charts: readonly number[];
    };
