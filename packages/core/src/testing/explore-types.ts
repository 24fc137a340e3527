import type {
  AnySchema,
  Clock,
  DepsOf,
  MachineArgs,
  MessageOf,
  NameOf,
  Schema,
  Sendable,
  Snapshot,
} from '../index.js';

/** Time passes: `clock.advance(ms)`. */
export interface Advance {
  readonly type: '$advance';
  readonly ms: number;
}

/** Tasks and async handlers run as far as they can: `await clock.advanceAsync(0)`. */
export interface Settle {
  readonly type: '$settle';
}

/** One step of a path: a message to send, time passing or promises settling. */
export type PathStep<S extends Schema = AnySchema> = MessageOf<S> | Advance | Settle;

type Candidates<S extends Schema> = readonly (Sendable<MessageOf<S>> | Advance)[];

/** Conditional, so that `S` is filled in early enough for a function to return literal types. */
type Messages<S extends Schema> = [S] extends [unknown]
  ? Candidates<S> | ((snapshot: Snapshot<S>) => Candidates<S>)
  : never;

interface SearchOptions<S extends Schema> {
  /** What to try in each situation: one sample for each way that a guard can go. */
  messages: Messages<S>;
  /**
   * Stands in for the data, that of nested machines included, when situations are compared. Leave
   * out what no decision depends on, such as a log or a timestamp.
   */
  key?: (snapshot: Snapshot<S>) => unknown;
  /** The longest path to try. Default: 100. */
  maxSteps?: number;
  /** How many different situations to visit at most. Default: 10,000. */
  maxSituations?: number;
}

interface DepsOption<S extends Schema> {
  /** A function is called once for each run, so that fakes start afresh and can use its clock. */
  deps: DepsOf<S> | ((clock: Clock) => DepsOf<S>);
}

type StartOptions<Options> = Options extends object
  ? Pick<Options, keyof Options & ('input' | 'from')>
  : never;

/** `deps` and `input` are required where `createMachine` requires them. */
export type ExploreOptions<S extends Schema = AnySchema> = SearchOptions<S> &
  StartOptions<MachineArgs<S>[0]> &
  (Partial<DepsOf<S>> extends DepsOf<S> ? Partial<DepsOption<S>> : DepsOption<S>);

/** A state of the tree or, as `owner/state`, of a machine nested in it. */
type Place<S extends Schema> = NameOf<S> | `${NameOf<S>}/${string}`;

export interface Exploration<S extends Schema = AnySchema> {
  /** For each state that was reached, a shortest path to it. Nearest first. */
  readonly paths: { readonly [Name in Place<S>]?: readonly PathStep<S>[] };
  /** The other states, in definition order. */
  readonly unreached: readonly Place<S>[];
  /** A bound cut the search short, so some of `unreached` may be reachable after all. */
  readonly hitBound: boolean;
  /** How many different situations were visited. */
  readonly situations: number;
  /** Each different error that no state handled, with the first path that raised it. */
  readonly errors: readonly { readonly error: unknown; readonly path: readonly PathStep<S>[] }[];
}
