import type { Advice } from './advice.js';
import type { Clock } from './clock.js';
import type { ChildSchema, ChildSnapshots } from './nested.js';
import type { Result, StopReason } from './result.js';
import type {
  ActiveData,
  AnySchema,
  DataByState,
  DataName,
  DataOf,
  DepsOf,
  EmitOf,
  InputByState,
  Listed,
  MessageOf,
  NameOf,
  Sendable,
  SystemMessage,
} from './schema.js';

// Members that take state names are methods, whose parameters the compiler compares leniently. So a
// callback typed with a schema as written still fits once the names have been inferred.

/** The schema's messages, and those that a machine makes for itself, such as `$after`. */
export type AnyMessageOf<S> = MessageOf<S> | SystemMessage;

/** The states that cannot be entered without an input. The root's comes from `createMachine`. */
export type NeedsInput<S> = Exclude<Listed<InputByState<S>>, 'root'>;

type TargetThatNeedsNoInput<S> = Exclude<NameOf<S>, NeedsInput<S>>;

/** The states that a move can name without an input. An error prints the name of the branch. */
export type PlainTarget<S> = [NeedsInput<S>] extends [never]
  ? NameOf<S>
  : TargetThatNeedsNoInput<S>;

/** A move's `input` for a state that declares none: anything only if the schema is silent. */
export type UndeclaredInput<S> = string extends keyof InputByState<S> ? unknown : never;

export interface MoveOptions<S> {
  /** Inputs for the other states that the move enters, by name. */
  inputs?: Partial<InputByState<S>>;
  /** `false` keeps an active target and restarts its children; a name re-enters from there. */
  reenter?: boolean | NameOf<S>;
}

/** A target that is one of several states needs an input that suits each of them. */
type InputForAll<S, To> = (
  To extends keyof InputByState<S> ? (input: InputByState<S>[To]) => void : never
) extends (input: infer Input) => void
  ? Input
  : never;

interface GivenInput<Input> {
  /** The value that the move hands to its target. */
  input: Input;
}

type Targets<S> = NameOf<S> | readonly NameOf<S>[];

type OptionsFor<S, To> = [To] extends [readonly (infer Each)[]]
  ? [Each & NeedsInput<S>] extends [never]
    ? [options?: MoveOptions<S>]
    : [options: MoveOptions<S> & { inputs: Pick<InputByState<S>, Each & NeedsInput<S>> }]
  : [To & NeedsInput<S>] extends [never]
    ? [options?: MoveOptions<S> & Partial<GivenInput<UndeclaredInput<S>>>]
    : [options: MoveOptions<S> & GivenInput<InputForAll<S, To & NeedsInput<S>>>];

// `goTo` has two signatures, so that an error is on the name and not on the count of arguments. The
// compiler gives a plain error only if the count fits just one of them. So a wrong call with no
// options, whether the name is misspelt or needs an input, must be too short for the second.

type GoToOptions<S, To> = [string extends To ? never : To] extends [Targets<S>]
  ? OptionsFor<S, To>
  : [options: object];

/** `To` if the tree has such states, and otherwise the names that it has. */
type Known<S, To> =
  To extends Targets<S> ? To : To extends string ? NameOf<S> : readonly NameOf<S>[];

type Lacking<To, Needy extends string, Option extends string> = [Needy] extends [never]
  ? To
  : `${Needy} needs an input: add { ${Option} }`;

/** `To`, if `goTo` can go there with no options. */
type Reachable<S, To> = To extends readonly NameOf<S>[]
  ? Lacking<To, To[number] & NeedsInput<S>, 'inputs'>
  : To extends NameOf<S>
    ? Lacking<To, To & NeedsInput<S>, 'input'>
    : Known<S, To>;

type Update<S, Allowed> = <Name extends Allowed>(
  name: Name,
  change: (data: DataOf<S, Name>) => DataOf<S, Name>,
) => void;

/** Objects that a copy of their fields would not stand in for. */
type Opaque =
  | readonly unknown[]
  | ((...given: never) => unknown)
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | Date;

/** `Partial` alone would let `undefined` into a field that the data requires. */
type SomeOf<Data, Given> = Partial<Data> & {
  [Field in keyof Given as Field extends keyof Data ? Field : never]: Data[Field & keyof Data];
};

/** What `merge` takes for `Data`. The first branch is there for `Given` to be inferred from. */
type Fields<Data, Given> = unknown extends Data
  ? Given
  : [Data, Extract<Data, Opaque>] extends [object, never]
    ? SomeOf<Data, Given>
    : Advice<'merge needs data that is a plain object: use update'>;

type Merge<S, Allowed> = <Name extends Allowed, Given extends object>(
  name: Name,
  fields: Fields<DataOf<S, Name>, Given>,
) => void;

type Updatable<S, Path> = string extends keyof DataByState<S>
  ? NameOf<S>
  : (Path | 'root') & DataName<S>;

/** The states whose data `matches` can vouch for. */
export type Uncertain<S, Path> = Exclude<Listed<DataByState<S>>, Path | 'root'>;
export type WithData<S, Name> = Name extends keyof DataByState<S>
  ? { readonly data: Readonly<Pick<DataByState<S>, Name>> }
  : never;

export interface ScheduleOptions<S = AnySchema> {
  /** Milliseconds. `Infinity` means never. */
  delay: number;
  /** Deliver it again every `delay`. */
  repeat?: boolean;
  /** For `cancel` and `isScheduled`. A timer that has this name already is replaced. */
  name?: string;
  /** The state whose exit cancels it. Default: the state that schedules it. */
  owner?: NameOf<S>;
}

/**
 * What guards and other functions that only read are given. `Path` is a state and its ancestors:
 * their data is certain to exist.
 */
export interface ReadContext<S = AnySchema, Path = never, M = AnyMessageOf<S>> {
  /** The message in hand. */
  readonly message: M;
  /** What the program gave the machine. */
  readonly deps: DepsOf<S>;
  /** The machine's clock. `clock.now()` gives timestamps that tests can control. */
  readonly clock: Clock;
  /** By state name, with this step's updates so far. */
  readonly data: ActiveData<S, Path>;
  /** Nested machines' snapshots by state name and, for `nestedEach`, then by key. */
  readonly children: ChildSnapshots<S>;
  /** Which `nestedEach` child emitted this message, changed, completed or failed. */
  readonly key: string | undefined;
  /** Whether a state is active. As `ctx.matches(name)` it also unlocks that state's data. */
  matches<Name extends Uncertain<S, Path>>(
    name: Name,
  ): this is WithData<S, Name> & {
    readonly update: Update<S, Name>;
    readonly merge: Merge<S, Name>;
  };
  matches(name: NameOf<S>): boolean;
}

/** What hooks and `run` are given. Nothing that they ask for happens unless the step commits. */
export interface ActionContext<
  S = AnySchema,
  Path = never,
  M = AnyMessageOf<S>,
> extends ReadContext<S, Path, M> {
  /** Replaces an active state's data with `change(old)`. */
  readonly update: Update<S, Updatable<S, Path>>;
  /** Sets some fields of an active state's data. If none of them differs, nothing changes. */
  readonly merge: Merge<S, Updatable<S, Path>>;
  /** Queues a message for this machine, ahead of those from outside. */
  readonly post: (message: Sendable<MessageOf<S>>) => void;
  /** Sends a message to the parent machine's owning state and to `onEmit` listeners. */
  readonly emit: (message: Sendable<EmitOf<S>>) => void;
  /** Sends a message to the machine nested in a state. */
  tell<Name extends NameOf<S>>(
    this: void,
    state: Name,
    message: Sendable<MessageOf<ChildSchema<S, Name>>>,
    key?: string,
  ): void;
  /** Sets a timer that delivers a message to this machine. */
  schedule(this: void, message: Sendable<MessageOf<S>>, options: ScheduleOptions<S>): void;
  /** Cancels the timer that has this name. */
  readonly cancel: (name: string) => void;
  /** Whether a timer that has this name is waiting. */
  readonly isScheduled: (name: string) => boolean;
  /** Aborts when the visit ends (task, effect) or the step is given up (async handler). */
  readonly signal: AbortSignal;
}

/** What handler functions and tasks are given: the actions, and the results they may return. */
export interface HandlerContext<
  S = AnySchema,
  Path = never,
  M = AnyMessageOf<S>,
> extends ActionContext<S, Path, M> {
  /** Moves to a state, or to several in different regions. */
  goTo<const To extends string | readonly string[]>(this: void, to: Reachable<S, To>): Result;
  /** Moves to a state, or to several in different regions, with `input`, `inputs` or `reenter`. */
  goTo<const To extends string | readonly string[]>(
    this: void,
    to: Known<S, To>,
    ...options: GoToOptions<S, NoInfer<To>>
  ): Result;
  /** Takes the message without moving, as returning nothing does. */
  readonly stay: () => Result;
  /** Declines, so that the next handler or an ancestor is asked. */
  readonly unhandled: () => Result;
  /** Declines as a guard does: if nobody else takes the message, the outcome is `refused`. */
  readonly refuse: () => Result;
  /** Keeps the message until the active states next change. */
  readonly defer: () => Result;
  /** Ends the machine. */
  readonly stop: (reason?: StopReason, cause?: unknown) => Result;
}
