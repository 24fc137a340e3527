import type {
  AnySchema,
  Machine,
  MachineArgs,
  MachineOptions,
  MessageOf,
  Outcome,
  Schema,
  Sendable,
  Snapshot,
} from '../index.js';
import type { LoadOptions, SaveOptions } from '../persist/index.js';

type Emitted<S extends Schema> = Parameters<Parameters<Machine<S>['onEmit']>[0]>[0];

/** What a store keeps of one machine. */
export interface MachineRow {
  /** 1 for a new row, and one more after each write. */
  readonly revision: number;
  /** What `save` wrote, or the object that a driver has parsed from it. */
  readonly save: string | object;
  /** JSON about keys and tasks, or the object parsed from it. A row made elsewhere may have none. */
  readonly ledger?: string | object | null;
}

/** One write. A store makes all of it, in one transaction, or none of it. */
export interface RowChange<S extends Schema = AnySchema> extends MachineRow {
  readonly save: string;
  readonly ledger: string;
  /** When `wake` must next be called, in milliseconds by the machine's clock, if it must. */
  readonly wakeAt: number | undefined;
  /** No earlier write has asked for the call at `wakeAt`, so a queue needs a new job. */
  readonly reschedule: boolean;
  /** What the machine has emitted since the last write, in order. */
  readonly emitted: readonly Emitted<S>[];
  /** Where `save` has the machine, for columns that you want to query. */
  readonly snapshot: Snapshot<S>;
}

/** The two queries that keep machines in a database. */
export interface MachineStore<S extends Schema = AnySchema> {
  read(id: string): PromiseLike<MachineRow | null | undefined> | MachineRow | null | undefined;
  /**
   * Inserts the row if `change.revision` is 1. Otherwise updates it, if its revision is still
   * `change.revision - 1`. Returns whether it did.
   */
  write(id: string, change: RowChange<S>): PromiseLike<boolean> | boolean;
}

export interface StoredMachinesOptions<S extends Schema = AnySchema> extends Pick<
  MachineOptions<S>,
  'deps' | 'clock' | 'observers'
> {
  store: MachineStore<S>;
  /** The options of `save` and `load`, such as `migrate`. */
  saves?: SaveOptions<S> & LoadOptions<S>;
  /** Hears errors that no state handles, with the row's id. Default: `console.error`. */
  onError?: (error: unknown, id: string) => void;
  /** Milliseconds until others take over the tasks of a worker that has died. Default: 30,000. */
  lease?: number;
  /** How many of its latest messages' keys each row remembers. Default: 100. */
  keepKeys?: number;
}

/** What became of a message. Whatever it changed has been written. */
export interface Receipt<S extends Schema = AnySchema> extends Pick<
  Outcome<S>,
  'refusedBy' | 'error'
> {
  readonly status: Exclude<Outcome['status'], 'queued'>;
  /** The row had seen this key, so the message was not sent. `status` is that of the first time. */
  readonly duplicate: boolean;
  /** Where the machine is now. */
  readonly snapshot: Snapshot<S>;
}

/** The root's input, which is required where `createMachine` requires it. */
type InputArgs<S extends Schema> =
  [{ deps: never }] extends MachineArgs<S>
    ? [input?: MachineOptions<S>['input']]
    : [input: NonNullable<MachineOptions<S>['input']>];

/** The machines of one tree, each in a row of its own. */
export interface StoredMachines<S extends Schema = AnySchema> {
  /** Starts a machine with the root's input, and stores it. A row that exists is left as it is. */
  create(
    id: string,
    ...input: InputArgs<S>
  ): Promise<{ readonly created: boolean; readonly snapshot: Snapshot<S> }>;
  /** Where a machine was at its last write, or `undefined` if there is no such row. */
  read(id: string): Promise<Snapshot<S> | undefined>;
  /** Delivers overdue timers and then the message, and writes the result. It runs no task. */
  send(
    id: string,
    message: Sendable<MessageOf<S>>,
    options?: {
      /** Names this message, so that a retry with the same key is not taken twice. */
      key?: string;
    },
  ): Promise<Receipt<S>>;
  /**
   * Delivers the timers that are due, and runs tasks until none is left. It is harmless at any time.
   * Resolves with the row's next `wakeAt`.
   */
  wake(
    id: string,
    options?: {
      /** The `wakeAt` that this call is for. It counts as reached even if this clock is behind. */
      at?: number;
    },
  ): Promise<number | undefined>;
}
