import type {
  ActionContext,
  HandlerContext,
  Message,
  MessageOf,
  ReadContext,
  Result,
  Schema,
  StateConfig,
} from '../index.js';
import type { Key } from './keys.js';

/** What `TreeBuilder` takes as its type: the union of messages, or a schema that says more. */
export type Description = Message | Schema;

/**
 * The schema of a built tree. Keys carry the types of states' data, so it leaves those open.
 *
 * @example
 * function start(tree: Tree<BuiltSchema<Message>>) {}
 */
export type BuiltSchema<T extends Description> = [T] extends [Message]
  ? { messages: T }
  : T extends Schema
    ? { [Member in keyof T as Exclude<Member, 'states' | 'children'>]: Open<Member, T[Member]> }
    : never;

type Open<Member, Declared> = Member extends 'data' ? Declared & Record<string, unknown> : Declared;

export type RootOf<S, Table extends 'data' | 'input' | 'output'> =
  S extends Record<Table, { root: infer Value }> ? Value : unknown;

/** The message of a step that may have begun anywhere. */
export type AnyMessage<S> = ReadContext<S>['message'];

type Messages<S> = Extract<MessageOf<S>, Message>;

type KeyOfOn<M extends Message> = keyof NonNullable<
  StateConfig<{ messages: M; states: 'root' }, 'root'>['on']
>;

/** What a handler can be for: a message type, or `'prefix.*'` for a family of them. */
export type TypeOf<S> = Messages<S>['type'] | (KeyOfOn<Messages<S>> & `${string}.*`);

export type MessageWith<S, Type> = Type extends '*'
  ? MessageOf<S>
  : Having<
      MessageOf<S>,
      Type extends `${infer Prefix}.*` ? Messages<S>['type'] & `${Prefix}.${string}` : Type
    >;
type Having<M, Type> = M extends Message ? (Type extends M['type'] ? M : never) : never;

// Which states enclose a builder's state is known only at run time, so `Path` is any name.
export type Reading<S, M = AnyMessage<S>> = ReadContext<S, string, M>;
export type Acting<S, M = AnyMessage<S>> = ActionContext<S, string, M>;

export interface Deciding<S, M = AnyMessage<S>>
  extends Acting<S, M>, Pick<HandlerContext, 'stay' | 'unhandled' | 'refuse' | 'defer' | 'stop'> {
  readonly goTo: <To extends Target>(
    to: To,
    ...options: WithInput<To, Reentry & { inputs?: Inputs }, InputOf<To>>
  ) => Result;
}

export type Target = Key | readonly Key[];
export type Inputs = Readonly<Record<string, unknown>>;

export interface Reentry {
  /** `false` keeps an active target and restarts its children; a key re-enters from there. */
  reenter?: boolean | Key;
}

export type InputOf<To> = To extends Key<infer Input> ? Input : void;

/** The options of a move, which must hold an `input` if its target's key asks for one. */
export type WithInput<To, Options, Given> = [void] extends [InputOf<To>]
  ? [options?: Options & { input?: never }]
  : [options: Options & { input: Given }];
