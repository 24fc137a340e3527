import type { Clock } from './clock.js';
import type { ChildSchema } from './nested.js';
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

/** The states that a move can name without an input. */
export type PlainTarget<S> = Exclude<NameOf<S>, NeedsInput<S>>;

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

type GoToOptions<S, To> = [To] extends [readonly (infer Each)[]]
  ? [Each & NeedsInput<S>] extends [never]
    ? [options?: MoveOptions<S>]
    : [options: MoveOptions<S> & { inputs: Pick<InputByState<S>, Each & NeedsInput<S>> }]
  : [To & NeedsInput<S>] extends [never]
    ? [options?: MoveOptions<S> & { input?: UndeclaredInput<S> }]
    : [options: MoveOptions<S> & { input: InputForAll<S, To & NeedsInput<S>> }];

type Update<S, Allowed> = <Name extends Allowed>(
  name: Name,
  change: (data: DataOf<S, Name>) => DataOf<S, Name>,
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
  readonly message: M;
  readonly deps: DepsOf<S>;
  /** The machine's clock. `clock.now()` gives timestamps that tests can control. */
  readonly clock: Clock;
  /** By state name, with this step's updates so far. */
  readonly data: ActiveData<S, Path>;
  /** Which `nestedEach` child emitted this message, completed or failed. */
  readonly key: string | undefined;
  /** Whether a state is active. As `ctx.matches(name)` it also unlocks that state's data. */
  matches<Name extends Uncertain<S, Path>>(
    name: Name,
  ): this is WithData<S, Name> & { readonly update: Update<S, Name> };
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
  readonly cancel: (name: string) => void;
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
  goTo<const To extends NameOf<S> | readonly NameOf<S>[]>(
    this: void,
    to: To,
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
  readonly stop: (reason?: StopReason, cause?: unknown) => Result;
}
