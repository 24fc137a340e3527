import type { Snapshot, Schema, StopReason } from '../index.js';
import type { Act, Action, Labelled } from './actions.js';
import type {
  Acting,
  AnyMessage,
  Deciding,
  MessageWith,
  Reading,
  RootOf,
  TypeOf,
} from './contexts.js';
import type { Decide, Described, HandlerBuilder } from './handler-types.js';
import type { Key } from './keys.js';
import type { OneOrMany } from './util.js';

type Describe<S, M = AnyMessage<S>, Extra = unknown> = (m: HandlerBuilder<S, M, Extra>) => void;
type DescribeError<S> = Describe<S, AnyMessage<S>, { readonly error: unknown }>;

/** Milliseconds. `Infinity` means never. */
type Delay<S> = number | ((ctx: Reading<S>) => number);

interface Resumable {
  /** The visit came from a checkpoint, so its work may have been done before. */
  readonly resumed: boolean;
}

export interface Entering<Input> {
  /** What the move carried for this state. */
  readonly input: Input;
}

/** Describes a final state: all that it does is be entered and left. */
export interface HookBuilder<S, Input = void> {
  /** Makes actions for `onEnter` and `onExit`. */
  readonly act: Act<Acting<S>>;
  /** Adds an entry hook. */
  onEnter(action: OneOrMany<Action<Acting<S> & Entering<Input>>>): this;
  /** Adds an exit hook. */
  onExit(action: OneOrMany<Action<Acting<S>>>): this;
}

/**
 * Describes what one state does. Handlers for one trigger are tried in the order they were added.
 *
 * @example
 * s.onMessage('cancel', (m) => m.goTo(editing)).after(10_000, (m) => m.goTo(timedOut));
 */
export interface StateBuilder<S, Input = void, Output = unknown> extends HookBuilder<S, Input> {
  /** Handles one type of message, several, or a family such as `'pointer.*'`. `'*'` is tried last. */
  onMessage<Type extends TypeOf<S> | '*'>(
    type: OneOrMany<Type>,
    describe: Describe<S, MessageWith<S, Type>>,
  ): this;
  /** Tried after any change of state or data. */
  always(describe: Describe<S>): this;
  /** Fires this long after entry. */
  after(delay: Delay<S>, describe: Describe<S>): this;
  /** Fires this long after entry or the last message. */
  idle(delay: Delay<S>, describe: Describe<S>): this;
  /** Handles the completion of its children or of its nested machine. */
  onDone(describe: Describe<S, AnyMessage<S>, { readonly output: Output }>): this;
  /** Handles an error here or below. */
  onError(describe: DescribeError<S>): this;
  /** Adds an effect, which holds a resource for one visit and returns what releases it. */
  effect(effect: (ctx: Acting<S> & Resumable) => (() => unknown) | void, options?: Labelled): this;
  /** Adds a task: work that starts on entry, and whose value `onDone` gets as `output`. */
  task<Value>(
    run: (ctx: Acting<S> & Resumable) => Value,
    options: TaskOptions<S> & {
      onDone: Describe<S, AnyMessage<S>, { readonly output: Awaited<Value> }>;
    },
  ): this;
  /** Adds a task that returns its own result, which applies only while the same visit lasts. */
  task(
    task: Decide<Deciding<S> & Resumable>,
    options?: TaskOptions<S> & { targets?: readonly Key[] },
  ): this;
}

interface TaskOptions<S> extends Described {
  /** Asked before the state's own `onError`. */
  onError?: DescribeError<S>;
}

/** Describes a state that owns nested machines. */
export interface OwnerBuilder<S, Input, Child extends Schema> extends StateBuilder<
  S,
  Input,
  RootOf<Child, 'output'>
> {
  /** Asked after the snapshot of a nested machine has changed. */
  onSnapshot(
    describe: Describe<
      S,
      AnyMessage<S>,
      { readonly snapshot: Snapshot<Child>; readonly key: string | undefined }
    >,
  ): this;
}

interface Moved<S extends Schema> {
  readonly previous: Snapshot<S>;
  readonly exited: readonly string[];
  readonly entered: readonly string[];
}

export interface RootBuilder<S extends Schema, Input, Output> extends StateBuilder<
  S,
  Input,
  Output
> {
  /** Adds a hook that runs before the commit of any step that moved. */
  onTransition(action: OneOrMany<Action<Acting<S> & Moved<S>>>): this;
  /** Adds a hook that runs once, however a started machine ends. */
  onStop(
    action: OneOrMany<Action<Acting<S> & { readonly reason: StopReason; readonly cause: unknown }>>,
  ): this;
}
