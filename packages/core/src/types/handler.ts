import type { XStateHandlerFields } from './advice.js';
import type {
  ActionContext,
  AnyMessageOf,
  HandlerContext,
  NeedsInput,
  PlainTarget,
  ReadContext,
} from './context.js';
import type { Destination } from './destination.js';
import type { Result } from './result.js';
import type { AnySchema, NameOf } from './schema.js';

// In this file `Path` is a state with its ancestors, `M` the message in hand, and `Extra` what the
// context holds in one place only, such as `error` in `onError`.

/** Says whether a handler applies. It must be synchronous. */
export type Guard<Context> = (ctx: Context) => boolean;

export interface GuardCombiner {
  /** Within a tree, each guard is given the context of the place where the combination stands. */
  <Context>(...guards: Guard<NoInfer<Context>>[]): Guard<Context>;
  /** On its own, the combination needs whatever any of the guards needs. */
  <Guards extends Guard<never>[]>(...guards: Guards): Guard<ContextFor<Guards[number]>>;
}

type ContextFor<Guards> = [Guards] extends [Guard<infer Context>] ? Context : never;

export type HandlerFunction<Context> = (ctx: Context) => Result | void | PromiseLike<Result | void>;

// Fields that several forms share are in type literals. `undeclared.ts` says why.

type CommonFields<Context> = XStateHandlerFields & {
  /** A guard: the handler applies only if this returns `true`. It must be synchronous. */
  when?: Guard<Context>;
  /** A short name for this handler in diagrams. */
  label?: string;
  /** What this handler is for. The tools show it. */
  description?: string;
};

type TransitionFields<S, Context> = {
  /** Runs before the move, and may be async. */
  run?: (ctx: Context) => unknown;
  /** `false` keeps an active target and restarts its children; a name re-enters from there. */
  reenter?: boolean | NameOf<S>;
  handle?: never;
};

interface DeclaredHandler<S, Reading, Deciding> {
  /** Decides in code, and may be async. It returns `goTo(…)`, another result, or nothing to stay. */
  handle: HandlerFunction<Deciding>;
  /** Where `handle` may go. Diagrams draw these, and any other target fails the step. */
  targets?: readonly NameOf<S>[];
  /** Answers `snapshot.can` for a `handle` that may decline. A step does not ask it. */
  can?: Guard<Reading>;
  /** Milliseconds after which an async `handle` is aborted and the step fails. */
  timeout?: number;
  to?: never;
  run?: never;
}

type Shared<S, Reading, Acting> = TransitionFields<S, Acting> & CommonFields<Reading>;

// Naming each form keeps an error short enough for its closing "Did you mean" to be seen.
type Form<Own, Rest> = Own & Rest;
type Forms<Each, Rest> = Each extends unknown ? Form<Each, Rest> : never;

type HandlerObject<S, Path, M, Extra, Reading = ReadContext<S, Path, M> & Extra> =
  | Forms<Destination<S, Reading>, Shared<S, Reading, ActionContext<S, Path, M> & Extra>>
  | Form<DeclaredHandler<S, Reading, HandlerContext<S, Path, M> & Extra>, CommonFields<Reading>>;

/**
 * The compiler puts an error on the field at fault only if every object type in a union has that
 * field. Otherwise it blames the whole handler, so functions and lists carry these.
 */
interface NoFields {
  to?: never;
  when?: never;
  run?: never;
  input?: never;
  inputs?: never;
  reenter?: never;
  handle?: never;
  targets?: never;
  can?: never;
  delay?: never;
  onError?: never;
  guard?: never;
  cond?: never;
  target?: never;
  actions?: never;
}

interface ListOf<Item> extends ReadonlyArray<Item>, NoFields {}

interface BareFunction<Context> extends HandlerFunction<Context>, NoFields {}

type OneHandler<S, Path, M, Extra, Target> =
  Target | BareFunction<HandlerContext<S, Path, M> & Extra> | HandlerObject<S, Path, M, Extra>;

/** A target, a transition, a function, or a list of these in which the first to accept wins. */
export type Handler<S = AnySchema, Path = never, M = AnyMessageOf<S>, Extra = unknown> =
  | OneHandler<S, Path, M, Extra, PlainTarget<S>>
  | ListOf<OneHandler<S, Path, M, Extra, PlainTarget<S>>>;

// Of a string that fits no member of a union, the compiler says only that it does not fit, and
// names the union. So these names are the error message.

type OneHandlerOrTargetThatNeedsNoInput<S, Path, M, Extra, Target> = OneHandler<
  S,
  Path,
  M,
  Extra,
  Target
>;

type HandlerOrTargetThatNeedsNoInput<S, Path, M, Extra, Supplied> =
  | OneHandler<S, Path, M, Extra, PlainTarget<S>>
  | ListOf<OneHandlerOrTargetThatNeedsNoInput<S, Path, M, Extra, PlainTarget<S> | Supplied>>;

/** A `Handler` as a field of a state. A list may name a `Supplied` state without its input. */
export type HandlerField<S, Path, M = AnyMessageOf<S>, Extra = unknown, Supplied = never> = [
  NeedsInput<S>,
] extends [never]
  ? Handler<S, Path, M, Extra>
  : HandlerOrTargetThatNeedsNoInput<S, Path, M, Extra, Supplied>;

export type ErrorHandler<S, Path> = HandlerField<
  S,
  Path,
  AnyMessageOf<S>,
  {
    /** What was thrown. */
    readonly error: unknown;
  }
>;

type Delay<Context> = {
  /** Milliseconds, or a function that gives them. `Infinity` means never. */
  delay: number | ((ctx: Context) => number);
};

type HandlerWithDelay<S, Path> = HandlerObject<S, Path, AnyMessageOf<S>, unknown> &
  Delay<ReadContext<S, Path>>;

export type HandlersWithDelay<S, Path> =
  HandlerWithDelay<S, Path> | ListOf<HandlerWithDelay<S, Path>>;
