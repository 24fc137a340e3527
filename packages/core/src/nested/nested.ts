import { isFunction, NONE } from '../base/values.js';
import type { Engine } from '../machine/engine.js';
import type { NestedPlugin } from '../machine/nesting.js';
import { checkFields, checkTree, ensure } from '../tree/checks.js';
import type { Nested } from '../types/nested.js';
import type { InputByState, Listed, Lookup, Schema } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Tree } from '../types/tree.js';
import type { ChildOptions } from './children.js';
import { forwardingRule } from './forward.js';
import { NestedMachines } from './nested-machines.js';

type RootInput<S> = Lookup<InputByState<S>, 'root'>;

interface NestedOptions<S extends Schema, Context> {
  /** The child's input. */
  input?: (ctx: Context) => RootInput<S>;
  /** Whether the child is offered each message before the owning state. Default: `true`. */
  forward?: boolean;
  /** Counts the child as done, for `onDone`, although it has not ended. */
  isDone?: (snapshot: Snapshot<S>) => boolean;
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
  tree: Tree<S>,
  ...options: NestedArgs<NoInfer<S>, Context>
): Nested<Context, Tree<S>, false>;
export function nested(tree: Tree, options: NestedOptions<Schema, unknown> = {}): Nested {
  checkFields(undefined, options, 'input forward isDone');
  const { input, isDone, forward = true } = options;
  return plugin({ tree: checkTree(tree), input, isDone }, forward);
}

/**
 * Runs a child machine for each key of a record of inputs, starting and stopping them as keys come
 * and go. Messages are not forwarded: use `tell`.
 *
 * @example
 * queue: { data: {}, machine: nestedEach(upload, { each: ({ data }) => data.queue }) }
 */
export function nestedEach<S extends Schema, Context>(
  tree: Tree<S>,
  options: { each: (ctx: Context) => Readonly<Record<string, RootInput<NoInfer<S>>>> },
): Nested<Context, Tree<S>, true>;
export function nestedEach(tree: Tree, options: { each: (ctx: unknown) => unknown }): Nested {
  const each = options?.each;
  ensure(isFunction(each), undefined, 'each');
  checkFields(undefined, options, 'each');
  return plugin({ tree: checkTree(tree), each }, false);
}

function plugin(options: ChildOptions, forward: boolean): NestedPlugin {
  return {
    tree: options.tree,
    each: !!options.each,
    _rulesFor: (node) => (forward ? [forwardingRule(node)] : NONE),
    _start: (engine, ctx, saved) => nestingOf(engine).add(ctx, options, saved),
    _revive(engine, node, { [node.name]: saved }) {
      if (saved) nestingOf(engine).revive(node, options, saved);
    },
  };
}

const nestingOf = (engine: Engine): NestedMachines =>
  (engine._nesting ??= new NestedMachines(engine)) as NestedMachines;
