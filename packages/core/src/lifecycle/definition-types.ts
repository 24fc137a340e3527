import type { Clock } from '../index.js';

// In this file `R` is the record, `State` the union of its statuses and `Args` an event's arguments.
// `Tx` is a transaction of the lifecycle's database, or `never` if it has none.

export type OneOrMany<T> = T | readonly T[];

/** What an event is doing to a record. */
export interface StatusChange<State extends string = string, Event extends string = string> {
  readonly event: Event;
  readonly from: State;
  /** The status that it leaves. Under `ordered`, that is `from` if the target lies behind. */
  readonly to: State;
}

/** Whatever runs a function in a transaction, and commits unless that rejects. */
export interface Database<Tx> {
  transaction(run: (tx: Tx) => Promise<unknown>): PromiseLike<unknown>;
}

/** What a database adds to the arguments of the callbacks up to `save`. */
export type WithTx<Tx> = [Tx] extends [never] ? unknown : { readonly tx: Tx };

type Guard<R, Args> = (record: R, args: Args) => boolean;
type Callback<R, State extends string, Args> = (
  record: R,
  args: Args,
  change: StatusChange<State>,
) => unknown;

export interface Callbacks<R, State extends string, Args, Tx> {
  /** All must pass. Guards are synchronous, so that `can` may ask them. */
  readonly if?: OneOrMany<Guard<R, Args>>;
  /** None may pass. */
  readonly unless?: OneOrMany<Guard<R, Args>>;
  readonly before?: OneOrMany<Callback<R, State, Args & WithTx<Tx>>>;
  /** The event's work. If it throws, the event fails. */
  readonly perform?: OneOrMany<Callback<R, State, Args & WithTx<Tx>>>;
  /** Runs once the record is saved. If it throws, that is listed in `errors` and undoes nothing. */
  readonly after?: OneOrMany<Callback<R, State, Args>>;
}

/**
 * One way for an event to happen. A class may implement it; its methods keep their `this`.
 *
 * @example
 * class Start implements LifecycleRule<Job, Job['status']> {
 *   readonly from = 'created';
 *   perform(job: Job) { job.fuel -= 1; }
 * }
 */
export interface LifecycleRule<
  R,
  State extends string = string,
  Args = object,
  Tx = never,
> extends Callbacks<R, State, Args, Tx> {
  /** The statuses in which it applies. Default: any. */
  readonly from?: OneOrMany<State>;
  /** The target, or those that a call chooses among. Default: the event's past tense. */
  readonly to?: OneOrMany<State>;
}

/** Reads and writes a status that is not a field of the record. */
export interface StatusAccessor<R, State> {
  /** Synchronous, so that `status` and `can` may ask it. */
  get: (record: R) => string | null | undefined;
  /** May be async. If it throws, the event fails. */
  set: (record: R, status: State) => unknown;
}

/** An event's arguments: none, unless `ArgsByEvent` lists them. */
export type ArgsOf<ArgsByEvent, Event> = Event extends keyof ArgsByEvent
  ? ArgsByEvent[Event]
  : object;

type FieldIn<Args> = Args extends unknown ? keyof Args : never;
type ValueIn<Args, Field> = Args extends unknown ? Args[Field & keyof Args] : never;

/** The arguments of whichever event is running. */
type AnyOf<Args> = { readonly [Field in FieldIn<Args>]?: ValueIn<Args, Field> };

interface Options<R, State extends string, SaveArgs, Tx> {
  /** Names the tree in diagrams and logs. */
  id?: string;
  /** What `bind` gives a record that has no status. Default: the first state. */
  initial?: State;
  /** Guards and callbacks for every event. Each runs after the event's own. */
  all?: Callbacks<R, State, Readonly<Record<string, unknown>>, Tx>;
  /** An event whose target comes earlier in `states` runs its callbacks and leaves the status. */
  ordered?: boolean;
  /** Dates each status that is entered: in `startedAt` and so on, or in the fields named here. */
  timestamps?: boolean | { readonly [Name in State]?: keyof R & string };
  /** Stores the record. To fail the event, throw or return `false`. */
  save?: (record: R, change: StatusChange<State>, args: SaveArgs & WithTx<Tx>) => unknown;
  /** Where an event leads when it has no rule for the present status. */
  fallback?: State;
  /** Where timestamps get the time. */
  clock?: Pick<Clock, 'now'>;
}

/** A rule whose `to`, and nothing else, is inferred, so that a call can be held to its targets. */
type WrittenRule<Rule, State, To> = {
  [Field in keyof Rule as Exclude<Field, 'to'>]: NoInfer<Rule[Field]>;
} & { readonly to?: To extends OneOrMany<State> ? To : OneOrMany<State> };

export interface LifecycleDefinition<
  R,
  ArgsByEvent,
  Field,
  State extends string,
  Targets,
  Tx,
> extends Options<
  R,
  NoInfer<State>,
  AnyOf<ArgsByEvent[keyof ArgsByEvent]> & Readonly<Record<string, unknown>>,
  NoInfer<Tx>
> {
  /** Gives each event a transaction, which the callbacks up to `save` get as `tx`. */
  database?: Database<Tx>;
  /** The field that holds the status. */
  field: Field | StatusAccessor<R, NoInfer<State>>;
  states: readonly State[];
  /** Each is a rule, or a list of rules of which the first to apply is used. */
  events: {
    [Name in keyof Targets]: OneOrMany<
      WrittenRule<
        LifecycleRule<R, NoInfer<State>, ArgsOf<ArgsByEvent, Name>, NoInfer<Tx>>,
        NoInfer<State>,
        Targets[Name]
      >
    >;
  };
}

/** A definition with its types erased. */
export interface Definition extends Options<object, string, object, never> {
  database?: Database<unknown>;
  field: string | StatusAccessor<object, string>;
  states: readonly string[];
  events: Record<string, OneOrMany<LifecycleRule<object>>>;
}
