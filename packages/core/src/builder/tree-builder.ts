import { isFunction, isObject } from '../base/values.js';
import {
  type Message,
  type Nested,
  nested,
  type Schema,
  type StateDefinition,
  type Tree,
  TreeStateError,
} from '../index.js';
import type { BuiltSchema, Description, Reading, RootOf } from './contexts.js';
import { extendStates, type StateExtension } from './extend-states.js';
import { type DataStateKey, type Key, rootKey, type StateKey } from './keys.js';
import { Ledger } from './ledger.js';
import {
  type HistoryOptions,
  LEAF_FIELDS,
  type LeafOptions,
  STATE_FIELDS,
  type StateOptions,
  TREE_FIELDS,
  type TreeOptions,
  type WithCodec,
} from './options.js';
import { define, type Described, lookUp, nest } from './outline.js';
import { behaviourOf } from './state-builder.js';
import type {
  Entering,
  HookBuilder,
  OwnerBuilder,
  RootBuilder,
  StateBuilder,
} from './state-types.js';
import { checkFields, checkFunction, checkKey, ensure } from './util.js';

/** A value, or a function that is called at each entry. */
type InitialData<S, Data, Input> =
  | ((ctx: Reading<S> & Entering<Input>) => Data)
  | (unknown extends Data
      ? NonNullable<unknown> | null
      : Exclude<Data, (...args: never) => unknown>);

type RootData<T extends Description> = RootOf<BuiltSchema<T>, 'data'>;
type RootInput<T extends Description> = RootOf<BuiltSchema<T>, 'input'>;
type RootOptions<T extends Description> = TreeOptions<BuiltSchema<T>, RootInput<T>>;
type DescribeRoot<T extends Description> = (
  s: RootBuilder<BuiltSchema<T>, RootInput<T>, RootOf<BuiltSchema<T>, 'output'>>,
) => void;

type Extend<S> = (state: StateExtension<S>) => unknown;

/**
 * Describes a tree one state at a time, in any order and across modules. `T` is the union of its
 * messages, or a schema that also gives `deps`, `emits` and the root's `data`, `input` and `output`.
 *
 * @example
 * const builder = new TreeBuilder<Message>({ initial: off });
 * builder.state(off, (s) => s.onMessage('toggle', (m) => m.goTo(on)));
 * builder.state(on, (s) => s.onMessage('toggle', (m) => m.goTo(off)));
 * const tree = builder.build();
 */
export class TreeBuilder<T extends Description = Message & Record<string, unknown>> {
  /** The root's key, with the type that the schema gives its data. */
  readonly rootKey: DataStateKey<RootData<T>> = rootKey as string as DataStateKey<RootData<T>>;
  readonly #states = new Map<string, Described>();
  readonly #ledger = new Ledger();
  readonly #extensions: { key: string | undefined; extend: (state: never) => unknown }[] = [];

  constructor(options: RootOptions<T> = {}) {
    this.#add(rootKey, {}, undefined, options, TREE_FIELDS);
  }

  /** A builder whose root has handlers or hooks of its own. */
  static withRoot<T extends Description = Message & Record<string, unknown>>(
    describe: DescribeRoot<T>,
    options: RootOptions<T> = {},
  ): TreeBuilder<T> {
    const builder = new TreeBuilder<T>();
    builder.#states.clear();
    return builder.#add(rootKey, {}, describe, options, TREE_FIELDS);
  }

  /** A builder whose root holds data, which lasts as long as the machine. */
  static withDataRoot<T extends Description = Message & Record<string, unknown>>(
    data: NoInfer<InitialData<BuiltSchema<T>, RootData<T>, RootInput<T>>>,
    describe?: DescribeRoot<T>,
    options: RootOptions<T> & WithCodec<RootData<T>> = {},
  ): TreeBuilder<T> {
    const builder = new TreeBuilder<T>();
    builder.#states.clear();
    return builder.#add(rootKey, { data }, describe, options, [...TREE_FIELDS, 'codec']);
  }

  /** Adds a state with no data. */
  state<Input>(
    key: StateKey<Input>,
    describe?: (s: StateBuilder<BuiltSchema<T>, Input>) => void,
    options?: StateOptions<BuiltSchema<T>, Input>,
  ): this {
    return this.#add(key, {}, describe, options, STATE_FIELDS);
  }

  /** Adds a state whose data is made at each entry, and gone on exit. */
  dataState<Data, Input>(
    key: DataStateKey<Data, Input>,
    data: NoInfer<InitialData<BuiltSchema<T>, Data, Input>>,
    describe?: (s: StateBuilder<BuiltSchema<T>, Input>) => void,
    options?: StateOptions<BuiltSchema<T>, Input> & WithCodec<NoInfer<Data>>,
  ): this {
    return this.#add(key, { data }, describe, options, [...STATE_FIELDS, 'codec']);
  }

  /** Adds a state that completes its parent. */
  finalState<Input>(
    key: StateKey<Input>,
    describe?: (s: HookBuilder<BuiltSchema<T>, Input>) => void,
    options?: LeafOptions,
  ): this {
    return this.#add(key, { final: true }, describe, options, LEAF_FIELDS);
  }

  /** Adds a state that completes its parent, with its data as the output. */
  finalDataState<Data, Input>(
    key: DataStateKey<Data, Input>,
    data: NoInfer<InitialData<BuiltSchema<T>, Data, Input>>,
    describe?: (s: HookBuilder<BuiltSchema<T>, Input>) => void,
    options?: LeafOptions & WithCodec<NoInfer<Data>>,
  ): this {
    return this.#add(key, { final: true, data }, describe, options, [...LEAF_FIELDS, 'codec']);
  }

  /**
   * Adds a state that runs a tree, or what `nested` or `nestedEach` returns, for each visit. For a
   * tree that nests itself, give a function that returns it.
   */
  machineState<Input, Child extends Schema>(
    key: StateKey<Input>,
    machine: Tree<Child> | (() => Tree<Child>) | Nested<Reading<BuiltSchema<T>>, Tree<Child>>,
    describe?: (s: OwnerBuilder<BuiltSchema<T>, Input, Child>) => void,
    options?: StateOptions<BuiltSchema<T>, Input>,
  ): this {
    // A nested tree is not read yet: it may be the one that is being built.
    const isNested = isObject(machine) && 'tree' in machine;
    const isTree = isFunction(machine) || (isObject(machine) && 'states' in machine);
    ensure(isNested || isTree, key, 'machineState needs a tree. For a builder, call build.');
    const kind = { machine: isNested ? (machine as Nested) : nested(machine as Tree) };
    return this.#add(key, kind, describe, options, STATE_FIELDS);
  }

  /** Adds a target that stands for where its parent last was. */
  historyState(key: StateKey, { deep, ...options }: HistoryOptions = {}): this {
    const kind = { history: deep ? 'deep' : 'shallow' } as const;
    return this.#add(key, kind, undefined, options, [...LEAF_FIELDS, 'initial', 'deep']);
  }

  /** Adds metadata or filters to one state, which may be described before or after. */
  extendState(key: Key, extend: Extend<BuiltSchema<T>>): this {
    checkKey(undefined, 'What extendState extends', key);
    checkFunction(key, 'its extension', extend);
    this.#extensions.push({ key, extend });
    return this;
  }

  /** Adds metadata or filters to any states. `extend` is called for each, the root included. */
  extendStates(extend: Extend<BuiltSchema<T>>): this {
    checkFunction(undefined, 'What extendStates is given', extend);
    this.#extensions.push({ key: undefined, extend });
    return this;
  }

  /** Checks what has been described so far and returns it as a tree. */
  build(): Tree<BuiltSchema<T>> {
    const states = this.#states;
    // A chain that became one function hides its targets, so it is checked as it was written.
    if ([...states.values()].some(({ config }) => config.meta?.drawAs)) {
      define(nest(states, (config) => ({ ...config, ...(config.meta?.drawAs as object) })));
    }
    let tree = define(nest(states, (config) => config));

    if (this.#extensions.length) {
      for (const { key } of this.#extensions)
        if (key !== undefined) lookUp(states, key, key, 'state to extend');
      tree = extendStates(tree, (state) => {
        for (const { key = state.name, extend } of this.#extensions) {
          if (key === state.name) extend(state as never);
        }
      });
    }
    this.#ledger.close();
    return tree as Tree<BuiltSchema<T>>;
  }

  /** Builds the tree and hands it to a formatter, such as the devtools' `toMermaid`. */
  format<Output>(formatter: (tree: Tree<BuiltSchema<T>>) => Output): Output {
    return formatter(this.build());
  }

  #add(
    key: string,
    kind: StateDefinition,
    describe: ((s: never) => void) | undefined,
    options: LeafOptions & WithCodec<unknown> = {},
    fields: readonly string[],
  ): this {
    checkKey(undefined, 'The first argument', key);
    if (this.#states.has(key)) {
      const fix = key === rootKey ? 'Use withRoot or withDataRoot.' : 'Rename one.';
      throw new TreeStateError('DUPLICATE_STATE', `defined twice. ${fix}`, { state: key });
    }
    checkFields(key, options, fields);
    const { parent = key === rootKey ? undefined : rootKey, codec, meta: own, ...rest } = options;
    const isCodec = typeof codec?.encode === 'function' && typeof codec.decode === 'function';
    ensure(!codec || isCodec, key, 'its codec needs encode and decode functions.');

    const behaviour = this.#ledger.describing(() => behaviourOf(key, describe, this.#ledger));
    const meta = (own ?? codec ?? behaviour.meta) && {
      ...own,
      ...behaviour.meta,
      ...(codec && { codec }),
    };
    this.#states.set(key, {
      parent,
      config: { ...rest, ...kind, ...behaviour, ...(meta && { meta }) },
    });
    return this;
  }
}
