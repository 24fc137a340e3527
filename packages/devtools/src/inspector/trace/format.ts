import type { Chart } from '../../layout/chart.js';
import type { Change, Diff, Json } from '../../values/index.js';
import type { Explanation } from '../protocol/explanation.js';
import type { Activity, Position, Step } from '../protocol/updates.js';

// A file outlives the code that wrote it. Adding an optional field is safe, since readers pass over
// what they do not know; any other change to these shapes needs a new version.

export const FORMAT = 'treestate-trace';
/** Version 2 adds `why` to a step. */
export const VERSIONS = [1, 2] as const;
export const VERSION = 2;
export type Version = (typeof VERSIONS)[number];
export const MAX_BYTES: number = 32 * 1024 * 1024;

export interface TraceFile {
  readonly format: typeof FORMAT;
  readonly version: Version;
  readonly charts: readonly Chart[];
  /** A parent comes before its children. */
  readonly machines: readonly TraceMachine[];
  /** Oldest first for each outermost machine. */
  readonly steps: readonly TraceStep[];
}

export interface TraceMachine extends Pick<Position<Json>, 'status' | 'active' | 'data'> {
  readonly name: string;
  /** An index into `charts`. */
  readonly chart: number;
  /** An index into `machines`. */
  readonly parent?: number;
  /** The parent's state that holds it. */
  readonly state?: string;
  readonly activities: readonly TraceActivity[];
}

export interface TraceActivity extends Pick<Activity, 'kind' | 'state' | 'label'> {
  /** Milliseconds that a timer had left, or that a task had taken. */
  readonly ms?: number;
}

type Shared = 'number' | 'time' | 'outcome' | 'title' | 'duration' | 'handledBy';

export interface TraceStep extends Pick<Step, Shared | 'exited' | 'entered' | 'active'> {
  /** An index into `machines`. */
  readonly machine: number;
  readonly message?: Json;
  readonly error?: Json;
  readonly data: Json;
  /** Indexes into the edges of its machine's chart. */
  readonly taken: readonly number[];
  readonly changes: readonly Change[];
  /** There were more changes than are listed. */
  readonly moreChanges?: boolean;
  readonly why?: Explanation<Json, Diff>;
}
