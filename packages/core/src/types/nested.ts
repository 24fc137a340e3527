import type { AnySchema, ChildrenByState, Listed, Lookup, OutputByState } from './schema.js';
import type { Snapshot } from './snapshot.js';
import type { SchemaOf, Tree } from './tree.js';

declare const context: unique symbol;

/** What `nested` and `nestedEach` return, for a state's `machine` field. */
export interface Nested<Context = never, T = Tree, Each extends boolean = boolean> {
  readonly tree: T;
  readonly each: Each;
  /** Whether the child is offered each message before the owning state. */
  readonly forward: boolean;
  readonly [context]?: (ctx: Context) => void;
}

type Declared<S, Name> = Lookup<ChildrenByState<S>, Name>;

/** The schema of the machines nested in a state. */
export type ChildSchema<S, Name> =
  Declared<S, Name> extends Tree<infer Child>
    ? Child
    : Declared<S, Name> extends Record<string, Tree<infer Child>>
      ? Child
      : AnySchema;

/** A state's `machine`: required, and of that tree, if the schema lists the state's `children`. */
export type MachineField<S, Name, Context> =
  Declared<S, Name> extends Tree
    ? {
        /** `nested(tree)`, for the tree that the schema's `children` names. */
        machine: Nested<Context, Declared<S, Name>, false>;
      }
    : Declared<S, Name> extends Record<string, infer T>
      ? {
          /** `nestedEach(tree, { each })`, for the tree that the schema's `children` names. */
          machine: Nested<Context, T, true>;
        }
      : {
          /** `nested(tree)` or `nestedEach(tree, { each })`. */
          machine?: Nested<Context>;
        };

export type OutputOf<S> = Lookup<OutputByState<S>, 'root'>;

/** Only the children of `nestedEach` have keys. */
type KeyOf<S, Name> =
  Name extends Listed<ChildrenByState<S>>
    ? Declared<S, Name> extends Tree
      ? undefined
      : string
    : string | undefined;

/** What a state's `onSnapshot` finds in its context. */
export interface ChildChange<S, Name> {
  /** The child's new snapshot. */
  readonly snapshot: Snapshot<ChildSchema<S, Name>>;
  readonly key: KeyOf<S, Name>;
}

/** What a state's `onDone` finds in its context. */
export type Completion<S, Name> =
  Name extends Listed<ChildrenByState<S>>
    ? {
        readonly output: OutputOf<ChildSchema<S, Name>>;
        readonly key: KeyOf<S, Name>;
      }
    : { readonly output: Lookup<OutputByState<S>, Name> };

type SnapshotsOf<Child> = Child extends Tree
  ? Snapshot<SchemaOf<Child>>
  : Child extends Record<string, infer T>
    ? Readonly<Record<string, Snapshot<SchemaOf<T>>>>
    : unknown;

/** The type of `snapshot.children`. */
export type ChildSnapshots<S> = {
  readonly [Name in keyof ChildrenByState<S>]?: SnapshotsOf<ChildrenByState<S>[Name]>;
};
