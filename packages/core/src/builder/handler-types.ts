import type { Result, StopReason } from '../index.js';
import type { Act, Action, Labelled } from './actions.js';
import type {
  Acting,
  AnyMessage,
  Deciding,
  InputOf,
  Inputs,
  Reading,
  Reentry,
  Target,
  WithInput,
} from './contexts.js';
import type { Key } from './keys.js';
import type { OneOrMany } from './util.js';

// In this file `M` is the message in hand, and `Extra` what the context holds in one place only,
// such as `error` in `onError`.

export interface Described extends Labelled {
  /** What it is for. The tools show it. */
  description?: string;
}

export interface VerbOptions<Context> extends Described {
  /** Runs first. In a list, each waits for an async one before it. */
  action?: OneOrMany<Action<Context>>;
}

export type Decide<Context> = (ctx: Context) => Result | void | PromiseLike<Result | void>;

/** What a handler can do. Each handler, and each branch of one, says exactly one of these. */
export interface Verbs<S, M, Extra> {
  readonly act: Act<Acting<S, M> & Extra>;
  /** Moves to a state, or to several in different regions. */
  goTo<To extends Target>(
    to: To,
    ...options: WithInput<
      To,
      VerbOptions<Acting<S, M> & Extra> &
        Reentry & { inputs?: (ctx: Reading<S, M> & Extra) => Inputs },
      (ctx: Reading<S, M> & Extra) => InputOf<To>
    >
  ): void;
  /** Takes the message without moving. */
  stay(options?: VerbOptions<Acting<S, M> & Extra>): void;
  /** Declines, so that an ancestor is asked. */
  unhandled(options?: VerbOptions<Acting<S, M> & Extra>): void;
  /** Keeps the message until the active states next change. */
  defer(options?: VerbOptions<Acting<S, M> & Extra>): void;
  /** Ends the machine. */
  stop(options?: VerbOptions<Acting<S, M> & Extra> & { reason?: StopReason }): void;
  /** Decides in code. Diagrams draw `targets`, and any other fails the step. */
  handle(
    decide: Decide<Deciding<S, M> & Extra>,
    options?: Described & { targets?: readonly Key[]; timeout?: number },
  ): void;
}

interface When<S, M, Extra> {
  /** Adds a branch. The first whose guard passes is taken, and no other. */
  when(
    guard: (ctx: Reading<S, M> & Extra) => boolean,
    branch: (m: Verbs<S, M, Extra>) => void,
    options?: Labelled,
  ): Chain<S, M, Extra>;
}

export interface Chain<S, M, Extra> extends When<S, M, Extra> {
  /** The branch for when no guard passes. Without one, the message is refused. */
  otherwise(branch: (m: Verbs<S, M, Extra>) => void): void;
}

/**
 * Describes one handler: a verb, or a chain of guarded ones.
 *
 * @example
 * m.when(isValid, (m) => m.goTo(saving)).otherwise((m) => m.stay({ action: showErrors }));
 */
export interface HandlerBuilder<S, M = AnyMessage<S>, Extra = unknown>
  extends Verbs<S, M, Extra>, When<S, M, Extra> {}
