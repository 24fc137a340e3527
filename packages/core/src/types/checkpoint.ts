import type { TimerInfo } from './clock.js';
import type { StopReason } from './result.js';
import type { AnySchema, DataByState, MessageOf, NameOf, Schema } from './schema.js';
import type { Status } from './snapshot.js';

/** Where a machine is, as plain data. `from` and `restore` resume there. */
export interface Checkpoint<S extends Schema = AnySchema> {
  status: Status;
  /** Why it ended, if it has. */
  reason?: StopReason;
  active: readonly NameOf<S>[];
  /** By state name. A state that is active and missing here gets its data afresh. */
  data: Partial<DataByState<S>>;
  /** For each state that has a history state and has been left, its descendants active then. */
  history: Record<string, readonly string[]>;
  /** Soonest first. */
  timers: readonly TimerInfo[];
  deferred: readonly MessageOf<S>[];
  /** The deferred messages were being replayed, so resuming offers them again at once. */
  replaying?: boolean;
  /**
   * The work of active states that has never begun. On resuming, such a task or effect is not told
   * that it is `resumed`, and such a timer is set afresh.
   */
  unstarted?: readonly UnstartedWork[];
  /** The machines nested in each state: one for `nested`, any number for `nestedEach`. */
  children: Record<string, readonly ChildCheckpoint[]>;
}

/** An entry of a state's `task`, `effect`, `after` or `idle`. */
export interface UnstartedWork {
  readonly state: string;
  readonly field: 'task' | 'effect' | 'after' | 'idle';
  /** Its place in that field's list. */
  readonly index: number;
}

export interface ChildCheckpoint {
  /** Its key, under `nestedEach`. */
  key?: string;
  /** Its owner's `onDone` has been asked already. */
  done: boolean;
  checkpoint: Checkpoint;
}

/** Enough to resume from in a test or a story. Without `timers`, those of the states start afresh. */
export type PartialCheckpoint<S extends Schema = AnySchema> = Partial<Checkpoint<S>> &
  Pick<Checkpoint<S>, 'active'>;
