import type { Uncertain, WithData } from './context.js';
import type { ChildSnapshots, OutputOf } from './nested.js';
import type { StopReason } from './result.js';
import type { ActiveData, AnySchema, MessageOf, NameOf, Schema, Sendable } from './schema.js';

export type Status = 'created' | 'running' | 'done' | 'stopped';

interface SnapshotFields<S extends Schema> {
  readonly status: Status;
  /** The active leaf; with regions, the first. */
  readonly state: NameOf<S>;
  /** All active states in definition order, from `root`. */
  readonly active: readonly NameOf<S>[];
  /** The active states' data, by state name. */
  readonly data: ActiveData<S, never>;
  /** An async handler is running. */
  readonly pending: boolean;
  /** The final state's data, once `status` is `done`. */
  readonly output: OutputOf<S> | undefined;
  /** Why it ended, once it has. */
  readonly reason: StopReason | undefined;
  /** Nested machines' snapshots by state name and, for `nestedEach`, then by key. */
  readonly children: ChildSnapshots<S>;
}

/** A machine at one moment. It is the same object until something changes. */
export interface Snapshot<S extends Schema = AnySchema> extends SnapshotFields<S> {
  /** Whether a state is active. If so, its data is known to exist. */
  matches<Name extends Uncertain<S, never>>(name: Name): this is WithData<S, Name>;
  matches(name: NameOf<S>): boolean;
  hasTag(tag: string): boolean;
  /** Whether a state would take this message. It asks guards and runs nothing else. */
  can(message: Sendable<MessageOf<S>>): boolean;
  toJSON(): { [Field in keyof SnapshotFields<S>]: SnapshotFields<S>[Field] };
}
