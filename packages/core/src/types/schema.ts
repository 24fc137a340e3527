/** What a machine takes: a `type`, and any other fields. */
export interface Message {
  readonly type: string;
}

/** A message that the machine makes for itself: `$start`, `$after`, `$task`, `$error` and so on. */
export interface SystemMessage {
  readonly type: `$${string}`;
}

/**
 * The one type that describes a tree. Every member is optional, and what is left out is `unknown`.
 *
 * @example
 * interface Door {
 *   messages: { type: 'open' } | { type: 'lock'; code: string };
 *   data: { locked: { code: string } };
 *   input: { locked: string };
 * }
 */
export interface Schema {
  /** The union of messages that a machine takes. */
  messages?: Message;
  /** By state name, the data that a state holds. The top state is `root`. */
  data?: object;
  /** By state name, what entering a state requires. */
  input?: object;
  /** By state name, what `onDone` gets: the data of a final child, or the value of a task. */
  output?: object;
  /** What the machine is given by the program around it. */
  deps?: object;
  /** The union of messages that a machine emits. */
  emits?: Message;
  /** By state name, `typeof tree` for `nested` and `Record<string, typeof tree>` for `nestedEach`. */
  children?: object;
  /** The union of state names. Inferred, unless parts of the tree are written in other files. */
  states?: string;
}

/**
 * Stands for every schema at once: `Machine<AnySchema>` accepts any machine. What is read through
 * it is `unknown`, never `any`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the only type that is both wider and narrower than every schema
export type AnySchema = any;

/**
 * Gives `Then`, and makes the compiler compare types built on `S` member by member. Left alone it
 * would ask for identical schemas, and a `Machine<Account>` variable could not hold the machine
 * that `createMachine` returns, whose schema also lists the state names. A mapped type in the
 * condition is what tells it that comparing the schemas alone is not enough.
 */
type Structural<S, Then> = { [Member in keyof S]: unknown } extends unknown ? Then : never;

type Field<S, K extends keyof Schema, Otherwise> = Structural<
  S,
  0 extends 1 & S ? Otherwise : S extends Record<K, infer V> ? V : Otherwise
>;

type Untyped = Record<string, unknown>;
type UntypedMessage = Message & Untyped;

/** The messages that a schema lists. */
export type MessageOf<S> = Field<S, 'messages', UntypedMessage>;
export type EmitOf<S> = Field<S, 'emits', UntypedMessage>;
/** The `deps` that a schema asks for. */
export type DepsOf<S> = Field<S, 'deps', Untyped>;
export type DataByState<S> = Field<S, 'data', Untyped>;
export type InputByState<S> = Field<S, 'input', Untyped>;
export type OutputByState<S> = Field<S, 'output', Untyped>;
export type ChildrenByState<S> = Field<S, 'children', Untyped>;

/** The name of any state of the tree. */
export type NameOf<S> = (Field<S, 'states', string> & string) | 'root';

/** The names that a table of the schema lists: none, if the schema has no such table. */
export type Listed<Table> = string extends keyof Table ? never : keyof Table & string;
export type Lookup<Table, Name, Otherwise = unknown> = Name extends keyof Table
  ? Table[Name]
  : Otherwise;

declare const dataType: unique symbol;

/** A state name that carries the type of its state's data. The builder's `dataKey` makes one. */
export type DataKey<Data> = string & { readonly [dataType]: { data: Data } };

/** The name of a state that holds data. */
export type DataName<S> = keyof DataByState<S> & string;

/** The data of the state called `Name`. */
export type DataOf<S, Name> =
  Name extends DataKey<infer Data> ? Data : Lookup<DataByState<S>, Name>;

/** Data by state name: certain for the states in `Active`, possibly absent for the others. */
export type ActiveData<S, Active> = Readonly<
  Partial<DataByState<S>> & Pick<DataByState<S>, (Active | 'root') & Listed<DataByState<S>>>
>;

export type TypeOf<M> = M extends Message ? M['type'] : never;

/** The messages of one type. A member of the union that has several types is narrowed to it. */
export type WithType<M, Type> = M extends { readonly type: Type }
  ? M
  : Type extends TypeOf<M>
    ? M & { readonly type: Type }
    : never;

/** `'a.*' | 'a.b.*'` for the type `'a.b.c'`. */
export type Wildcards<Type> = Type extends `${infer Head}.${infer Rest}`
  ? `${Head}.${'*' | Wildcards<Rest>}`
  : never;

/** The messages that a key of `on` stands for: all of them, a family, or those of one type. */
export type MessagesFor<M, Key> = Key extends '*'
  ? M
  : Key extends `${infer Prefix}.*`
    ? WithType<M, TypeOf<M> & `${Prefix}.${string}`>
    : WithType<M, Key>;

/** A message, or the bare `type` of one that needs no other field. */
export type Sendable<M> =
  | M
  | (M extends Message
      ? string extends M['type']
        ? string | Message
        : { type: M['type'] } extends M
          ? M['type']
          : never
      : never);
