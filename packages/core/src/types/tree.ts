import type { AnySchema, Schema } from './schema.js';

declare const schema: unique symbol;

/** A checked, immutable definition that serves any number of machines. */
export interface Tree<S extends Schema = AnySchema> {
  readonly id: string | undefined;
  readonly version: number | string | undefined;
  /** Every state by name, in definition order from `root`. For tools. */
  readonly states: ReadonlyMap<string, StateInfo>;
  /** Carries the schema for the type checker. It has no value. */
  readonly [schema]?: S;
}

/** The schema of a tree, its state names included: `Machine<SchemaOf<typeof tree>>`. */
export type SchemaOf<T> = T extends Tree<infer S> ? S : never;

/** One state of a tree, as tools read it. */
export interface StateInfo {
  readonly name: string;
  readonly parent: StateInfo | undefined;
  /** In definition order, history states included. */
  readonly children: readonly StateInfo[];
  readonly config: StateDefinition;
}

type OneOrMany<T> = T | readonly T[];
type Callback = (ctx: never) => unknown;

/** A handler as it was written, with its types erased. */
export type HandlerDefinition = string | Callback | HandlerFields;

export interface HandlerFields {
  readonly when?: Callback;
  readonly run?: Callback;
  readonly to?: OneOrMany<string>;
  readonly input?: Callback;
  readonly inputs?: Callback;
  readonly reenter?: boolean | string;
  readonly handle?: Callback;
  readonly can?: Callback;
  readonly targets?: readonly string[];
  readonly timeout?: number;
  readonly label?: string;
  readonly description?: string;
  /** In `after` and `idle`. */
  readonly delay?: number | Callback;
  /** In `task`. */
  readonly onDone?: OneOrMany<HandlerDefinition>;
  /** In `task`. */
  readonly onError?: OneOrMany<HandlerDefinition>;
}

/** A state as it was written, with its types erased. */
export interface StateDefinition {
  readonly states?: Readonly<Record<string, StateDefinition>>;
  readonly initial?: OneOrMany<string> | Callback;
  readonly parallel?: boolean;
  readonly final?: boolean;
  readonly history?: 'shallow' | 'deep';
  readonly data?: unknown;
  readonly on?: Readonly<Record<string, OneOrMany<HandlerDefinition> | undefined>>;
  readonly always?: OneOrMany<HandlerDefinition>;
  readonly after?: OneOrMany<HandlerFields>;
  readonly idle?: OneOrMany<HandlerFields>;
  readonly onEnter?: Callback;
  readonly onExit?: Callback;
  readonly effect?: OneOrMany<Callback>;
  readonly task?: OneOrMany<Callback | HandlerFields>;
  /** Its `tree` may lead back to this one. */
  readonly machine?: {
    readonly tree: Tree;
    readonly each: boolean;
    readonly forward?: boolean;
    /** The functions that `nested` or `nestedEach` was given. */
    readonly options?: {
      readonly input?: Callback;
      readonly isDone?: Callback;
      readonly each?: Callback;
    };
  };
  readonly onSnapshot?: OneOrMany<HandlerDefinition>;
  readonly onDone?: OneOrMany<HandlerDefinition>;
  readonly onError?: OneOrMany<HandlerDefinition>;
  readonly label?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly meta?: Readonly<Record<string, unknown>>;
  readonly id?: string;
  readonly version?: number | string;
  readonly onTransition?: Callback;
  readonly onStop?: Callback;
}
