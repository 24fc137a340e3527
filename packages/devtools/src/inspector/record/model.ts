import type { Checkpoint, Machine } from '@treestate/core';
import type { Chart, ChartEdge } from '../../layout/chart.js';
import { type Diff, diff, type Redactor } from '../../values/index.js';
import type { History } from './history.js';

// What the panel shows. The recorder builds it from running machines, and a trace from a file.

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

export interface Position {
  readonly status: (typeof STATUSES)[number];
  readonly active: readonly string[];
  readonly data: unknown;
}

/** A timer that is counting down, a task that is running, or an async handler that is awaited. */
export interface Activity {
  readonly kind: 'timer' | 'task' | 'handler';
  readonly state: string;
  readonly label: string;
  /** Milliseconds that a timer has left, or that a task has taken so far. */
  readonly ms?: number;
}

/** One line of the machine list. Machines nested in the same place, one after another, share one. */
export interface Run {
  readonly name: string;
  readonly parent?: Run;
  readonly children: ReadonlyMap<unknown, Run>;
  /** Shared by the runs of one tree. Its chart is replaced when an edge is first seen. */
  readonly diagram: { readonly chart: Chart };
  /** Shared with its parent. */
  readonly history: History<Entry>;
  readonly position: Position;
  readonly activities: readonly Activity[];
  /** Whether it still has a place in the app: a nested machine loses it when its visit ends. */
  readonly isPresent: boolean;
  /** Absent in a trace. */
  readonly machine?: Machine;
}

/** One line of the timeline, and where it left its machine. */
export interface Entry extends Omit<Position, 'status'> {
  /** Counts from 1 in each history. */
  readonly number: number;
  readonly run: Run;
  readonly time: number;
  readonly outcome: (typeof OUTCOMES)[number];
  /** The message's type, or a few words about the event. */
  readonly title: string;
  readonly message?: unknown;
  readonly error?: unknown;
  readonly duration?: number;
  readonly handledBy?: string;
  readonly exited: readonly string[];
  readonly entered: readonly string[];
  readonly taken: readonly ChartEdge[];
  /** The data before it. Comparing is put off until someone looks. */
  readonly before?: unknown;
  /** In a trace, the comparison that was made at export. */
  readonly diff?: Diff;
  /** Absent in a trace. */
  readonly waypoint?: Waypoint;
}

/** Where going back to an entry lands. Entries that set each other off share one. */
export interface Waypoint {
  /** That of the last of those entries. */
  number: number;
  /** Of the outermost machine, so that nested ones go back along with it. */
  saved?: { readonly checkpoint: Checkpoint; readonly time: number };
}

export const rootOf = (run: Run): Run => (run.parent ? rootOf(run.parent) : run);

export const isWithin = (run: Run | undefined, outer: Run): boolean =>
  !!run && (run === outer || isWithin(run.parent, outer));

export function diffOf(entry: Entry, hides: Redactor | undefined): Diff {
  return entry.diff ?? diff(entry.before, entry.data, { path: ['data'], limit: 50, hides });
}
