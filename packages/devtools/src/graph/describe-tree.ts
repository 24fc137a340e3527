import { type StateDefinition, type StateInfo, type Tree, TreeStateError } from '@treestate/core';
import { handlersOf } from './describe-handlers.js';
import { listOf, nameOf } from './fields.js';
import type { Graph, GraphState, XStateGraph } from './graph.js';
import { inputUseOf } from './source/read-source.js';

/** Nested machines are all followed to this depth. Below it, only so many are. */
const FREE_DEPTH = 3;
const MAX_DEEPER = 200;

const graphs = new WeakMap<Tree, Graph>();

/** What the tools draw and analyze. */
export type Drawable = Tree | XStateGraph;

export function isXStateGraph(value: unknown): value is XStateGraph & Graph {
  const graph = value as Partial<Graph> | null | undefined;
  return graph?.library === 'xstate' && Array.isArray(graph.states);
}

/** Goes by shape, because a tree may come from another copy of the core package. */
export function isTree(value: unknown): value is Tree {
  const states = (value as Partial<Tree> | null | undefined)?.states;
  return states instanceof Map && typeof states.get('root')?.config === 'object';
}

/**
 * Returns what says whether to follow one more nested machine, at a depth. A function that makes a
 * new tree for each level never leads back to one that has been seen, and only this ends it.
 */
export function nestingLimit(): (depth: number) => boolean {
  let deeper = 0;
  return (depth) => depth <= FREE_DEPTH || ++deeper <= MAX_DEEPER;
}

/** The graph of a tree, with those of its nested machines. It runs no handler, guard or hook. */
export function describeTree(tree: Drawable): Graph {
  if (isXStateGraph(tree)) return tree;
  const mayFollow = nestingLimit();
  const describe = (tree: Tree, outer: readonly Tree[]): Graph => {
    const graph = describeAlone(tree);
    const trees = [...outer, tree];
    const states = graph.states.map((state): GraphState => {
      if (!state.machine) return state;
      const child = tree.states.get(state.name)!.config.machine!.tree;
      const isRecursive = trees.includes(child);
      const graph = !isRecursive && mayFollow(trees.length) ? describe(child, trees) : undefined;
      return { ...state, machine: { ...state.machine, graph, isRecursive } };
    });
    return { ...graph, states };
  };
  return describe(tree as Tree, []);
}

/** The graph of a tree, with no work on its nested machines: the same object each time. */
export function describeAlone(tree: Drawable): Graph {
  if (isXStateGraph(tree)) return tree;
  if (!isTree(tree)) {
    const fix =
      'getStateNodeById' in Object(tree)
        ? 'Pass fromXState(machine), from @treestate/devtools/xstate.'
        : 'Pass what defineTree returned or, from a machine, machine.tree.';
    throw new TreeStateError('BAD_DEFINITION', `Expected a tree. ${fix}`);
  }
  let graph = graphs.get(tree);
  if (!graph) {
    const states = [...tree.states.values()].map((state) => describeState(state, tree));
    graphs.set(tree, (graph = { id: tree.id, version: tree.version, states }));
  }
  return graph;
}

function describeState(state: StateInfo, tree: Tree): GraphState {
  const { config } = state;
  const written = asWritten(config);
  const { machine } = config;
  const child = machine?.tree;
  return {
    name: state.name,
    parent: state.parent?.name,
    children: state.children.map((child) => child.name),
    kind: kindOf(state),
    history: config.history,
    initial: initialOf(state),
    choosesInitial: typeof config.initial === 'function',
    label: config.label,
    description: config.description,
    tags: listOf(config.tags),
    hasData: 'data' in config,
    readsInput: inputUseIn([config.data, config.initial, written.onEnter]),
    onEnter: nameOf(written.onEnter, 'onEnter'),
    onExit: nameOf(written.onExit, 'onExit'),
    effects: listOf(written.effect).flatMap((effect) => nameOf(effect, 'effect') ?? []),
    onTransition: nameOf(written.onTransition, 'onTransition'),
    onStop: nameOf(written.onStop, 'onStop'),
    machine: machine && {
      id: child!.id,
      each: machine.each,
      forwards: machine.forward,
      isRecursive: child === tree,
    },
    handlers: handlersOf(written, tree),
    isWrapped: written !== config,
  };
}

/** Filters hide a state's handlers inside their own, and leave the originals in `meta.drawAs`. */
function asWritten(config: StateDefinition): StateDefinition {
  const original = config.meta?.drawAs;
  return typeof original === 'object' && original ? asWritten(original) : config;
}

function kindOf({ config, children }: StateInfo): GraphState['kind'] {
  if (config.history) return 'history';
  if (children.length) return config.parallel ? 'parallel' : 'compound';
  return config.final ? 'final' : 'leaf';
}

function initialOf({ config: { initial, parallel }, children }: StateInfo): string[] {
  if (typeof initial === 'function') return [];
  const named = listOf(initial);
  if (named.length || parallel) return named;
  return listOf(children.find((child) => !child.config.history)?.name);
}

function inputUseIn(fields: readonly unknown[]): GraphState['readsInput'] {
  const uses = fields.map(
    (field) => typeof field === 'function' && inputUseOf(field as () => void),
  );
  return (['always', 'maybe'] as const).find((use) => uses.includes(use));
}
