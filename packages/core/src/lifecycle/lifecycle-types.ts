import type { Tree } from '../index.js';
import type { ArgsOf, StatusChange, WithTx } from './definition-types.js';

/** What any call may say, besides the event's own arguments. */
export interface CallOptions<State = string> {
  /** Which target. It is needed where the rule has several. */
  readonly to?: State;
  /** `false` leaves the saving to the caller. */
  readonly save?: boolean;
}

type TargetsIn<To, State> = unknown extends To
  ? State
  : To extends readonly (infer Each)[]
    ? Each
    : To;

/** By event name, all that a call may say. `Targets` holds each event's `to` as it was written. */
export type CallsOf<State, ArgsByEvent, Targets, Tx> = Flat<{
  [Name in keyof Targets & string]: Flat<
    CallOptions<TargetsIn<Targets[Name], State> & State> &
      (Targets[Name] extends readonly [unknown, unknown, ...unknown[]]
        ? { readonly to: unknown }
        : unknown) &
      Partial<WithTx<Tx>> &
      ArgsOf<ArgsByEvent, Name>
  >;
}>;

/** Spells a type out, so that neither a tooltip nor a user's declaration file names these helpers. */
type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

type OptionalIfEmpty<Args> = Partial<Args> extends Args ? [args?: Args] : [args: Args];

type WithoutTarget<Args> = Args extends unknown
  ? Flat<Omit<Args, 'to'> & Partial<Pick<Args, keyof Args & 'to'>>>
  : never;

interface Success<State extends string, Event extends string> extends StatusChange<State, Event> {
  readonly ok: true;
  readonly reason?: undefined;
  /** The event had no rule for the status, and led to `fallback`. */
  readonly fellBack: boolean;
}

interface Failure<Event extends string> {
  readonly ok: false;
  readonly event: Event;
  /**
   * - `invalid`: there is no such event, or it has no rule for this status and target.
   * - `refused`: a guard said no.
   * - `failed`: something threw, or `save` returned `false`.
   */
  readonly reason: 'invalid' | 'refused' | 'failed';
}

/** What became of an event. Unless it is `ok`, the record is put back as it was. */
export type EventResult<State extends string = string, Event extends string = string> = (
  Success<State, Event> | Failure<Event>
) & {
  /** Why it did not happen or, if it did, what went wrong in `after`. */
  readonly errors: readonly string[];
  /** The first thing that was thrown, if anything was. */
  readonly cause?: unknown;
};

/** A record, seen through its lifecycle. */
export interface BoundRecord<
  R = object,
  State extends string = string,
  Calls = Record<string, CallOptions>,
> {
  readonly record: R;
  /** Read from the record each time. */
  readonly status: State;
  /** The statuses that it has had since it was first bound, oldest first, up to the present one. */
  readonly history: readonly State[];
  /** Those of the latest event's result. */
  readonly errors: readonly string[];
  /** A method for each event, which does what `send` does. */
  readonly events: {
    readonly [Name in keyof Calls & string]: (
      ...args: OptionalIfEmpty<Calls[Name]>
    ) => Promise<EventResult<State, Name>>;
  };
  /** Runs an event once the record's earlier ones are over. It never rejects. */
  readonly send: <Name extends keyof Calls & string>(
    event: Name,
    ...args: OptionalIfEmpty<Calls[Name]>
  ) => Promise<EventResult<State, Name>>;
  /** Whether one of an event's rules applies now. It only asks guards, and throws if one does. */
  readonly can: <Name extends keyof Calls & string>(
    event: Name,
    ...args: OptionalIfEmpty<WithoutTarget<Calls[Name]>>
  ) => boolean;
  readonly is: (state: State) => boolean;
  /** Whether a status is in `history`, or has its timestamp set. */
  readonly was: (state: State) => boolean;
}

/** What `defineLifecycle` returns. It serves any number of records. */
export interface Lifecycle<
  R = object,
  State extends string = string,
  Calls = Record<string, CallOptions>,
> {
  /** For diagrams and `explore`. A machine of it asks guards and moves, but runs no callback. */
  readonly tree: Tree<{
    states: State;
    deps: { record: R };
    messages: { type: keyof Calls & string; args?: object };
  }>;
  /** Gives the same object for the same record. Throws if its status is not a declared state. */
  readonly bind: (record: R) => BoundRecord<R, State, Calls>;
}
