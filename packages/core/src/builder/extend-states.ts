import { listOf } from '../base/values.js';
import {
  type AnySchema,
  type NameOf,
  type Schema,
  type StateDefinition,
  type StateInfo,
  type Tree,
} from '../index.js';
import { type Filter, filtered } from './filters.js';
import { define, lookUp } from './outline.js';
import { checkFields, checkFunction, ensure } from './util.js';

/** One state of a finished tree, and what can be added to it. */
export interface StateExtension<S = AnySchema> {
  readonly name: NameOf<S>;
  /** Its parent, children and definition, as they were before this extension. */
  readonly info: StateInfo;
  /** Adds to its `meta`, replacing entries of the same name. */
  meta(entries: Readonly<Record<string, unknown>>): StateExtension<S>;
  /** Wraps its code. The first filter added is the outermost. A history state has no code to wrap. */
  filter(filter: Filter<S>): StateExtension<S>;
}

const HOOKS = ['onMessage', 'can', 'onEnter', 'onExit'] as const;

/**
 * A copy of any tree, with metadata and filters added. `extend` is called for each state.
 *
 * @example
 * const audited = extendStates(account, (state) =>
 *   state.filter({ onEnter: (ctx, next) => (audit(state.name), next()) }),
 * );
 */
export function extendStates<S extends Schema>(
  tree: Tree<S>,
  extend: (state: StateExtension<NoInfer<S>>) => unknown,
): Tree<S>;
export function extendStates(tree: Tree, extend: (state: StateExtension) => unknown): Tree {
  ensure(
    tree?.states instanceof Map,
    undefined,
    'Expected a tree. Make one with build or defineTree.',
  );
  checkFunction(undefined, 'What extendStates is given', extend);

  const rewrite = (info: StateInfo): StateDefinition => {
    const config = extended(tree, info, extend);
    if (!info.children.length) return config;
    return {
      ...config,
      states: Object.fromEntries(info.children.map((child) => [child.name, rewrite(child)])),
    };
  };
  return define(rewrite(tree.states.get('root')!));
}

function extended(
  tree: Tree,
  info: StateInfo,
  extend: (state: StateExtension) => unknown,
): StateDefinition {
  const { name } = info;
  let { config } = info;
  const filters: Filter[] = [];
  const extension: StateExtension = {
    name,
    info,
    meta(entries) {
      config = { ...config, meta: { ...config.meta, ...entries } };
      return extension;
    },
    filter(filter) {
      checkFields(name, filter, [...HOOKS, 'label', 'targets']);
      for (const hook of HOOKS) if (filter[hook]) checkFunction(name, hook, filter[hook]);
      for (const target of listOf(filter.targets)) lookUp(tree.states, target, name, 'target');
      if (!config.history) filters.push(filter);
      return extension;
    },
  };
  extend(extension);
  return filters.reduceRight((inner, filter) => filtered(name, inner, filter), config);
}
