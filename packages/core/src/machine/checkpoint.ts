import type { StopReason } from '../step/result.js';
import type { AnySchema, DataByState, Message, MessageOf, NameOf, Schema } from '../tree/schema.js';
import type { Engine } from './engine.js';
import type { Status } from './snapshot.js';
import type { TimerInfo } from './timers.js';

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
  /** The machines nested in each state: one for `nested`, any number for `nestedEach`. */
  children: Record<string, readonly ChildCheckpoint[]>;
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

/** @internal */
export function checkpointOf(engine: Engine): Checkpoint {
  const { status, reason, timers, mailbox, paused } = engine;
  const due = [...(paused?.job?.wasDeferred ? [paused.job] : []), ...(mailbox?.replays ?? [])];
  return {
    status,
    ...(reason && { reason }),
    history: Object.fromEntries(engine.history ?? []),
    timers: [...(timers?.values() ?? [])]
      .map((timer) => timer.info)
      .sort((a, b) => a.deadline - b.deadline),
    deferred: [...(mailbox?.deferred ?? []), ...due].map((job): Message => job.message),
    ...(due[0] && { replaying: true }),
    children: engine.family?.checkpoints() ?? {},
    // A machine that has yet to commit its first step is still where it came from.
    ...paused?.origin,
    active: [...engine.configuration.active],
    data: { ...engine.data },
  } as Checkpoint;
}
