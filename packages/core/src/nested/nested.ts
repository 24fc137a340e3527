import { fail } from '../base/errors.js';
import { isFunction, NONE } from '../base/values.js';
import { checkTree } from '../machine/create-machine.js';
import type { Engine } from '../machine/engine.js';
import { checkFields } from '../tree/checks.js';
import { rulesOn } from '../tree/rule.js';
import type { Nested } from '../types/nested.js';
import type { InputByState, Listed, Lookup, Schema } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Tree } from '../types/tree.js';
import type { BroodOptions } from './brood.js';
import { Broods } from './family.js';
import { forwardingRule } from './forward.js';
import type { NestedPlugin } from './protocol.js';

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
  if (!isFunction(each)) fail('BAD_DEFINITION', undefined, 'nestedEach needs an each function.');
  checkFields(undefined, options, 'each');
  return plugin({ tree: checkTree(tree), each }, false);
}

function plugin(options: BroodOptions, forward: boolean): NestedPlugin {
  return {
    tree: options.tree,
    each: !!options.each,
    rulesOn: (node, type) => [...(forward ? [forwardingRule(node)] : NONE), ...rulesOn(node, type)],
    attach: (ctx, saved) => broodsOf(ctx.step.host).add(ctx, options, saved),
    revive({ host, origin }, node) {
      const saved = origin?.children?.[node.name];
      if (saved) broodsOf(host).revive(node, options, saved);
    },
  };
}

const broodsOf = (engine: Engine): Broods => (engine.family ??= new Broods(engine)) as Broods;
