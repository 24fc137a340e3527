import type { XStateTaskFields } from './advice.js';
import type { ActionContext, AnyMessageOf, HandlerContext, NeedsInput } from './context.js';
import type { ErrorHandler, HandlerField, HandlerFunction } from './handler.js';
import type { InputByState, NameOf } from './schema.js';
import type { Undeclared } from './undeclared.js';

// In this file `Path` is a state with its ancestors, and `Output` what the schema's `output` says
// of that state.

interface Resumable {
  /** The visit came from a checkpoint, so its work may have been done before. */
  readonly resumed: boolean;
}

type Working<S, Path> = ActionContext<S, Path> & Resumable;
type Deciding<S, Path> = HandlerContext<S, Path> & Resumable;

/**
 * The `0` makes the compiler read a list as a tuple, and so check each member. In an array, one
 * function that returns nothing would stand in for the others, whatever they return.
 */
type ListOf<Item> = readonly Item[] & { readonly 0?: Item };

type Effect<S, Path> = (ctx: Working<S, Path>) => (() => unknown) | void;

export type Effects<S, Path> = Effect<S, Path> | ListOf<Effect<S, Path>>;

type CommonFields<S, Path> = XStateTaskFields & {
  /** Asked before the state's own `onError` when the task throws. */
  onError?: ErrorHandler<S, Path>;
  /** A short name for this task in diagrams and logs. */
  label?: string;
  /** What this task is for. The tools show it. */
  description?: string;
};

interface DecidingTask<S, Path> {
  /** The work. It returns `goTo(…)`, another result, or nothing to stay. */
  handle: HandlerFunction<Deciding<S, Path>>;
  /** Where `handle` may go. Diagrams draw these, and any other target is an error. */
  targets?: readonly NameOf<S>[];
  onDone?: never;
}

// These two names tell the reader of an error where the expected type comes from.
type OutputInSchema<Output> = Output | PromiseLike<Output>;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `To` is there to be printed
type InputOf<To, Input> = Input | PromiseLike<Input>;

/** The states that need an input, and can take a `Value` as theirs. */
type Accepting<S, Value> = {
  [To in NeedsInput<S>]: [Value] extends [InputByState<S>[To]] ? To : never;
}[NeedsInput<S>];

interface TaskOutput<Output> {
  /** What `run` returned. The schema's `output` for this state gives its type. */
  readonly output: Output;
}

interface TaskWithOutput<S, Path, Output> {
  /** The work. It returns a value, or a promise of one, for `onDone`. */
  run: (ctx: Working<S, Path>) => OutputInSchema<Output>;
  /** Handles the value of `run`, as `output`. A bare target gets the value as its input. */
  onDone?: HandlerField<S, Path, AnyMessageOf<S>, TaskOutput<Output>, Accepting<S, Output>>;
}

/** A task whose `onDone` is the bare name of a state that needs an input, which `run` returns. */
type TaskWithTarget<S, Path> = {
  [To in NeedsInput<S>]: Undeclared<'onDone', To> &
    Undeclared<'run', (ctx: Working<S, Path>) => InputOf<To, InputByState<S>[To]>>;
}[NeedsInput<S>];

type RunningTask<S, Path, Output> = (TaskWithOutput<S, Path, Output> | TaskWithTarget<S, Path>) & {
  handle?: never;
  targets?: never;
};

/**
 * As for handlers, these put an error on the field at fault. `run` is not among them: the compiler
 * would then choose a form by what `run` returns, and blame `onDone` for not matching it.
 */
interface NoFields {
  handle?: never;
  targets?: never;
  onDone?: never;
  onError?: never;
  src?: never;
}

interface TaskFunction<S, Path> extends HandlerFunction<Deciding<S, Path>>, NoFields {}

type Task<S, Path, Output> =
  | TaskFunction<S, Path>
  | ((DecidingTask<S, Path> | RunningTask<S, Path, Output>) & CommonFields<S, Path>);

/** Where the schema's `output` is a tuple, each member of a list has a type of its own. */
type TaskList<S, Path, Output> = [Output] extends [readonly [unknown, ...unknown[]]]
  ? { readonly [Index in keyof Output]: Task<S, Path, Output[Index]> }
  : ListOf<Task<S, Path, Output>>;

export type Tasks<S, Path, Output> = Task<S, Path, Output> | (TaskList<S, Path, Output> & NoFields);
