import type { XStateChildFields, XStateStateFields } from './advice.js';
import type { ActionContext, AnyMessageOf, PlainTarget, ReadContext } from './context.js';
import type { ErrorHandler, HandlerField, HandlersWithDelay } from './handler.js';
import type { ChildChange, Completion, MachineField } from './nested.js';
import type { StopReason } from './result.js';
import type {
  DataByState,
  InputByState,
  Listed,
  Lookup,
  MessageOf,
  MessagesFor,
  NameOf,
  OutputByState,
  Schema,
  TypeOf,
  Wildcards,
} from './schema.js';
import type { Snapshot } from './snapshot.js';
import type { Effects, Tasks } from './task.js';

// In this file `Self` is a state's name, `Above` its ancestors' names and `Path` both together.

type OneOrMany<T> = T | readonly T[];

interface WithInput<S, Self> {
  /** What the move carried for this state. */
  readonly input: Lookup<InputByState<S>, Self>;
}

type MessageHandlers<S, Path> = {
  [Key in TypeOf<MessageOf<S>> | Wildcards<TypeOf<MessageOf<S>>> | '*']?: HandlerField<
    S,
    Path,
    MessagesFor<MessageOf<S>, Key>
  >;
};

type Picker<S, Context> = (ctx: Context) => OneOrMany<NameOf<S>>;

/** No move starts a machine, so nothing can hand an input to the state that it starts in. */
type StartThatNeedsNoInput<S, Context> = OneOrMany<PlainTarget<S>> | Picker<S, Context>;

type Initial<S, Self, Context> = Self extends 'root'
  ? StartThatNeedsNoInput<S, Context>
  : OneOrMany<NameOf<S>> | Picker<S, Context>;

interface Behaviour<S, Self, Path> extends XStateStateFields {
  /** A descendant, several (one a region) or a function that picks. Default: the first child. */
  initial?: Initial<S, Self, ReadContext<S, Path> & WithInput<S, Self>>;
  /** All children are active together. */
  parallel?: boolean;
  /** Makes this a target that stands for where its parent last was. */
  history?: 'shallow' | 'deep';
  /** Handlers by message type. The exact type is asked first, then `'prefix.*'`, then `'*'`. */
  on?: MessageHandlers<S, Path>;
  /** Tried after any change of state or data, until none changes anything. */
  always?: HandlerField<S, Path>;
  /** Fires this long after entry. */
  after?: HandlersWithDelay<S, Path>;
  /** Fires this long after entry or the last message, handled or not. */
  idle?: HandlersWithDelay<S, Path>;
  /** Runs as the state is entered. It may update, post and schedule, but not move. */
  onEnter?: (ctx: ActionContext<S, Path> & WithInput<S, Self>) => unknown;
  /** Runs as the state is left. It may update, post and schedule, but not move. */
  onExit?: (ctx: ActionContext<S, Path>) => unknown;
  /** Holds a resource for one visit, and returns what releases it. A list holds several. */
  effect?: Effects<S, Path>;
  /** Async work that starts on entry, or a list of such. A result counts only during its visit. */
  task?: Tasks<S, Path, DeclaredOutput<S, Self>>;
  /** Handles the completion of its children or of a nested machine. */
  onDone?: HandlerField<S, Path, AnyMessageOf<S>, Completion<S, Self>>;
  /** Asked after the snapshot of a machine nested here has changed, with `snapshot` and `key`. */
  onSnapshot?: HandlerField<S, Path, AnyMessageOf<S>, ChildChange<S, Self>>;
  /** Handles an error here or below. */
  onError?: ErrorHandler<S, Path>;
  /** A name for this state in diagrams. */
  label?: string;
  /** What this state is for. The tools show it. */
  description?: string;
  /** Words that `snapshot.hasTag` finds while this state is active. */
  tags?: readonly string[];
  /** Anything of your own, for tools. The machine never reads it. */
  meta?: Readonly<Record<string, unknown>>;
}

type Initialiser<S, Self, Above, Data> = (ctx: ReadContext<S, Above> & WithInput<S, Self>) => Data;

/** A function is always called, so data that is itself a function must be returned from one. */
type Value<Data> = unknown extends Data
  ? NonNullable<unknown> | null
  : Exclude<Data, (...args: never) => unknown>;

type DataField<S, Self, Above> = string extends keyof DataByState<S>
  ? {
      /** A value, or a function that is called at each entry. */
      data?: Initialiser<S, Self, Above, unknown> | Value<unknown>;
    }
  : Self extends keyof DataByState<S>
    ? {
        /** A value, or a function that is called at each entry. */
        data: Initialiser<S, Self, Above, DataByState<S>[Self]> | Value<DataByState<S>[Self]>;
      }
    : { data?: never };

type DeclaredOutput<S, Name> =
  Name extends Listed<OutputByState<S>> ? OutputByState<S>[Name] : unknown;

/** A final state's data becomes its parent's output, so the two must agree. */
interface FinalField<S, Self, Parent> {
  /** Entering it completes its parent. */
  final?: Lookup<DataByState<S>, Self, undefined> extends DeclaredOutput<S, Parent>
    ? boolean
    : false;
}

/** A state's name as it is written: `404: {}` has a number for a key. */
export type Key = string | number;

/** A schema, with the state names that were inferred for it unless it lists its own. */
export type Named<S, Name extends Key> = S extends { states: string }
  ? S
  : S & { states: `${Name}` };

/** Only states with data matter in a path. Leaving out the rest lets siblings share their types. */
type Holding<S, Name> = Extract<Name, Listed<DataByState<S>>>;

// `[Child in Name]` is the only place that `Name` is inferred from: it collects every level's keys.
type State<S, Name extends Key, Self, Parent, Above, Path = Holding<S, Self> | Above> = Behaviour<
  S,
  Self,
  Path
> &
  DataField<S, Self, Above> &
  MachineField<S, Self, ReadContext<S, Path>> &
  FinalField<S, Self, Parent> & {
    /** The children, by name. Names are unique across the tree. */
    states?: { [Child in Name]?: State<S, Name, `${Child}`, Self, Path> & XStateChildFields };
  };

/**
 * Types a part of a tree that is written on its own. The schema must list its `states`.
 *
 * @example
 * export const editing: StateConfig<Account, 'editing', 'signedOut'> = { on: { submit: 'checking' } };
 */
export type StateConfig<
  S extends Schema & { states: string },
  Self extends NameOf<S>,
  Ancestors extends NameOf<S> = never,
> = State<S, S['states'], Self, undefined, Holding<S, Ancestors | 'root'>>;

interface RootFields<S extends Schema> {
  /** Names the tree in saves, logs and diagrams. */
  id?: string;
  /** Written into saves, so that `migrate` can upgrade old ones. */
  version?: number | string;
  /** Runs before the commit of any step that moved. */
  onTransition?: (
    ctx: ActionContext<S> & {
      readonly previous: Snapshot<S>;
      readonly exited: readonly NameOf<S>[];
      readonly entered: readonly NameOf<S>[];
    },
  ) => unknown;
  /** Runs once, however a started machine ends. */
  onStop?: (
    ctx: ActionContext<S> & { readonly reason: StopReason; readonly cause: unknown },
  ) => unknown;
}

// `NoInfer` goes around the names, not the fields: there TypeScript 5.4 would let unknown keys pass.
export type RootConfig<S extends Schema, Name extends Key> = RootFields<Named<S, NoInfer<Name>>> &
  State<Named<S, NoInfer<Name>>, Name, 'root', undefined, never>;
