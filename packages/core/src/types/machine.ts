import type { Checkpoint } from './checkpoint.js';
import type { Clock } from './clock.js';
import type { DataValue } from './data-value.js';
import type { Observer } from './events.js';
import type { ChildSchema } from './nested.js';
import type { ResumePoint } from './options.js';
import type { Outcome } from './outcome.js';
import type { StopReason } from './result.js';
import type {
  AnySchema,
  DataName,
  DataOf,
  EmitOf,
  MessageOf,
  NameOf,
  Schema,
  Sendable,
} from './schema.js';
import type { Snapshot } from './snapshot.js';
import type { Tree } from './tree.js';

/** Where a nested machine lives. */
export interface MachineOwner {
  readonly machine: Machine;
  readonly state: string;
  readonly key: string | undefined;
}

/** One run of a tree. Methods that add a listener return the function that removes it. */
export interface Machine<S extends Schema = AnySchema> {
  readonly tree: Tree<S>;
  readonly clock: Clock;
  /** For a nested machine, where it lives. */
  readonly owner: MachineOwner | undefined;
  readonly snapshot: Snapshot<S>;
  /** The snapshot from before `start`, which is what a server renders. */
  readonly initialSnapshot: Snapshot<S>;
  /**
   * Present if the machine is kept where a server cannot read: its initial snapshot had there been
   * no save. A view shows this one on the server, and until it has hydrated.
   */
  readonly serverSnapshot?: Snapshot<S>;

  /** Runs entry hooks, `always`, effects and then the messages sent so far. Harmless twice. */
  start(): Machine<S>;
  /** Ends the machine for good: after the current step, or at once if a handler is awaiting. */
  stop(reason?: StopReason, cause?: unknown): void;
  /** Processes a message now if it can. A string stands for `{ type }`. */
  readonly send: (message: Sendable<MessageOf<S>>) => Outcome<S>;
  /** Like `send`, but waits for the final outcome. It never rejects. */
  readonly sendAsync: (message: Sendable<MessageOf<S>>) => Promise<Outcome<S>>;

  /** Hears the snapshot after each step that changed it. */
  subscribe(listener: (snapshot: Snapshot<S>) => void): () => void;
  data<Name extends DataName<S>>(name: Name): DataValue<DataOf<S, Name>>;
  /** The machine nested in a state, while that visit (and that key) lasts. */
  child<Name extends NameOf<S>>(
    state: Name,
    key?: string,
  ): Machine<ChildSchema<S, Name>> | undefined;
  onEmit(listener: (message: EmitOf<S>) => void): () => void;
  /** Hears the events of this machine and of those nested in it. For tools. */
  observe(observer: Observer): () => void;

  checkpoint(): Checkpoint<S>;
  /** Releases what the machine holds, without exit hooks, drops its queue and resumes elsewhere. */
  restore(checkpoint: ResumePoint<S>): void;
}
