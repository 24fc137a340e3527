import type {
  ActionContext,
  AnyMessageOf,
  HandlerContext,
  NeedsInput,
  PlainTarget,
  ReadContext,
  UndeclaredInput,
} from './context.js';
import type { Result } from './result.js';
import type { AnySchema, InputByState, NameOf } from './schema.js';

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

type Inputs<S, Context> = (ctx: Context) => Partial<InputByState<S>>;

type Destination<S, Context> =
  | {
      to?: PlainTarget<S> | readonly PlainTarget<S>[];
      input?: (ctx: Context) => UndeclaredInput<S>;
    }
  | { to: readonly NameOf<S>[]; input?: never; inputs: Inputs<S, Context> }
  | {
      [To in NeedsInput<S>]: { to: To; input: (ctx: Context) => InputByState<S>[To] };
    }[NeedsInput<S>];

type Transition<S, Path, M, Extra> = Destination<S, ReadContext<S, Path, M> & Extra> & {
  when?: Guard<ReadContext<S, Path, M> & Extra>;
  /** Runs before the move, and may be async. */
  run?: (ctx: ActionContext<S, Path, M> & Extra) => unknown;
  /** Inputs for the other states that the move enters, by name. */
  inputs?: Inputs<S, ReadContext<S, Path, M> & Extra>;
  /** `false` keeps an active target and restarts its children; a name re-enters from there. */
  reenter?: boolean | NameOf<S>;
  label?: string;
  handle?: never;
};

interface DeclaredHandler<S, Path, M, Extra> {
  handle: HandlerFunction<HandlerContext<S, Path, M> & Extra>;
  /** Where `handle` may go. Diagrams draw these, and any other target fails the step. */
  targets?: readonly NameOf<S>[];
  when?: Guard<ReadContext<S, Path, M> & Extra>;
  /** Answers `snapshot.can` for a `handle` that may decline. A step does not ask it. */
  can?: Guard<ReadContext<S, Path, M> & Extra>;
  /** Milliseconds after which an async `handle` is aborted and the step fails. */
  timeout?: number;
  label?: string;
  to?: never;
  run?: never;
}

type HandlerObject<S, Path, M, Extra> =
  Transition<S, Path, M, Extra> | DeclaredHandler<S, Path, M, Extra>;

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
}

interface ListOf<Item> extends ReadonlyArray<Item>, NoFields {}

interface BareFunction<Context> extends HandlerFunction<Context>, NoFields {}

type OneHandler<S, Path, M, Extra> =
  | PlainTarget<S>
  | BareFunction<HandlerContext<S, Path, M> & Extra>
  | HandlerObject<S, Path, M, Extra>;

/** A target, a transition, a function, or a list of these in which the first to accept wins. */
export type Handler<S = AnySchema, Path = never, M = AnyMessageOf<S>, Extra = unknown> =
  OneHandler<S, Path, M, Extra> | ListOf<OneHandler<S, Path, M, Extra>>;

export type ErrorHandler<S, Path> = Handler<S, Path, AnyMessageOf<S>, { readonly error: unknown }>;

type TimedHandler<S, Path> = HandlerObject<S, Path, AnyMessageOf<S>, unknown> & {
  /** Milliseconds. `Infinity` means never. */
  delay: number | ((ctx: ReadContext<S, Path>) => number);
};

export type TimedHandlers<S, Path> = TimedHandler<S, Path> | ListOf<TimedHandler<S, Path>>;

export interface Resumable {
  /** The visit came from a checkpoint, so its work may have been done before. */
  readonly resumed: boolean;
}

export type Task<S, Path> =
  | BareFunction<HandlerContext<S, Path> & Resumable>
  | {
      handle: HandlerFunction<HandlerContext<S, Path> & Resumable>;
      targets?: readonly NameOf<S>[];
      /** Asked before the state's own `onError` when the task throws. */
      onError?: ErrorHandler<S, Path>;
      label?: string;
    };
