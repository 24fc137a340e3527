import { EMPTY, evaluate, isFunction } from '../base/values.js';
import type { Engine } from '../machine/engine.js';
import type { NestedPlugin } from '../machine/nesting.js';
import { checkFields, checkTree, ensure } from '../tree/checks.js';
import type { Node } from '../tree/node.js';
import type { Checkpoint } from '../types/checkpoint.js';
import type { Nested } from '../types/nested.js';
import type { InputByState, Listed, Lookup, Schema } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Tree } from '../types/tree.js';
import type { ChildOptions } from './children.js';
import { NestedMachines } from './nested-machines.js';
import { linkOwner } from './owner-rules.js';

type RootInput<S> = Lookup<InputByState<S>, 'root'>;

/** A tree, or for one that nests itself, a function that returns it. */
type Child<S extends Schema> = Tree<S> | (() => Tree<S>);

interface NestedOptions<S extends Schema, Context> {
  /** The child's input. */
  input?: (ctx: Context) => RootInput<S>;
  /** Whether the child is offered each message before the owning state. Default: `true`. */
  forward?: boolean;
  /** Counts the child as done, for `onDone`, although it has not ended. */
  isDone?: (snapshot: Snapshot<S>) => boolean;
}

/** The compiler's error quotes the field. The call signature makes it do so for a function too. */
interface NeedsInput {
  (): unknown;
  'this tree needs an input: add { input }': never;
}

type NestedArgs<S extends Schema, Context> =
  'root' extends Listed<InputByState<S>>
    ? [options: NestedOptions<S, Context> & { input: unknown }]
    : [options?: NestedOptions<S, Context>];

/**
 * Runs a child machine for each visit to a state.
 *
 * @example
 * paying: { machine: nested(payment, { input: ({ data }) => data.cart.total }), onDone: 'paid' }
 */
export function nested<S extends Schema, Context>(
  tree: 'root' extends Listed<InputByState<S>> ? NeedsInput : Child<S>,
): Nested<Context, Tree<S>, false>;
/** Runs a child machine for each visit to a state, with `input`, `forward` or `isDone`. */
export function nested<S extends Schema, Context>(
  tree: Child<S>,
  ...options: NestedArgs<NoInfer<S>, Context>
): Nested<Context, Tree<S>, false>;
export function nested(tree: TreeSource, options: NestedOptions<Schema, unknown> = {}): Nested {
  checkFields(undefined, options, 'input forward isDone');
  const { input, isDone, forward = true } = options;
  return plugin(tree, { input, isDone }, forward);
}

/**
 * Runs a child machine for each key of a record of inputs, starting and stopping them as keys come
 * and go. Messages are not forwarded: use `tell`.
 *
 * @example
 * queue: { data: {}, machine: nestedEach(upload, { each: ({ data }) => data.queue }) }
 */
export function nestedEach<S extends Schema, Context>(
  tree: Child<S>,
  options: {
    /** The children's inputs, by key. */
    each: (ctx: Context) => Readonly<Record<string, RootInput<NoInfer<S>>>>;
  },
): Nested<Context, Tree<S>, true>;
export function nestedEach(tree: TreeSource, options: { each: (ctx: unknown) => unknown }): Nested {
  const each = options?.each;
  ensure(isFunction(each), undefined, 'each');
  checkFields(undefined, options, 'each');
  return plugin(tree, { each }, false);
}

type TreeSource = Tree | (() => Tree);

function plugin(source: TreeSource, given: Partial<ChildOptions>, forward: boolean): NestedPlugin {
  const isLazy = isFunction(source);
  let tree = isLazy ? undefined : checkTree(source as Tree);
  const options: ChildOptions = {
    ...given,
    isLazy,
    get tree() {
      return (tree ??= checkTree(evaluate(source)));
    },
  };
  return {
    get tree() {
      return options.tree;
    },
    each: !!options.each,
    options: given,
    forward,
    _link: (node) => linkOwner(node, forward),
    _start: (engine, ctx) =>
      nestingOf(engine).add(
        ctx,
        options,
        savedFor(ctx._node, ctx._step._request._origin?.children),
      ),
    _revive(engine, node, children) {
      const saved = savedFor(node, children);
      if (saved) nestingOf(engine).revive(node, options, saved);
    },
  };
}

const nestingOf = (engine: Engine): NestedMachines =>
  (engine._nesting ??= new NestedMachines(engine)) as NestedMachines;

/** A state may be called `constructor`, so the table is not read directly. */
const savedFor = ({ name }: Node, children: Checkpoint['children'] = EMPTY) =>
  Object.hasOwn(children, name) ? children[name] : undefined;
