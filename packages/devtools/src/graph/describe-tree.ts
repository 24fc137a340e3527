import {
  type HandlerDefinition,
  type HandlerFields,
  type StateDefinition,
  type StateInfo,
  type Tree,
  TreeStateError,
} from '@treestate/core';
import type { Graph, GraphHandler, GraphState, Trigger } from './graph.js';

const graphs = new WeakMap<Tree, Graph>();

/** Goes by shape, because a tree may come from another copy of the core package. */
export function isTree(value: unknown): value is Tree {
  const states = (value as Partial<Tree> | null | undefined)?.states;
  return states instanceof Map && typeof states.get('root')?.config === 'object';
}

/** The graph of a tree: the same object each time. It calls none of the tree's functions. */
export function describeTree(tree: Tree): Graph {
  if (!isTree(tree)) {
    const fix = 'Pass what defineTree returned or, from a machine, machine.tree.';
    throw new TreeStateError('BAD_DEFINITION', `Expected a tree. ${fix}`);
  }
  let graph = graphs.get(tree);
  if (!graph) {
    const states = [...tree.states.values()].map(describeState);
    graphs.set(tree, (graph = { id: tree.id, version: tree.version, states }));
  }
  return graph;
}

function describeState(state: StateInfo): GraphState {
  const { config } = state;
  const written = asWritten(config);
  const { machine } = config;
  return {
    name: state.name,
    parent: state.parent?.name,
    children: state.children.map((child) => child.name),
    kind: kindOf(state),
    history: config.history,
    initial: initialOf(state),
    choosesInitial: typeof config.initial === 'function',
    label: config.label,
    tags: listOf(config.tags),
    hasData: 'data' in config,
    onEnter: nameOf(written.onEnter, 'onEnter'),
    onExit: nameOf(written.onExit, 'onExit'),
    effect: nameOf(written.effect, 'effect'),
    onTransition: nameOf(written.onTransition, 'onTransition'),
    onStop: nameOf(written.onStop, 'onStop'),
    machine: machine && { graph: describeTree(machine.tree), each: machine.each },
    handlers: handlersOf(written),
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

function handlersOf(config: StateDefinition): GraphHandler[] {
  const { task } = config;
  const timed = (kind: 'after' | 'idle'): GraphHandler[] =>
    listOf(config[kind]).map((fields, index) =>
      describeHandler({ kind, index, delay: delayOf(fields.delay) }, fields, kind),
    );
  return [
    ...alternatives({ kind: 'always' }, config.always, 'always'),
    ...alternatives({ kind: 'task' }, task, 'task'),
    ...alternatives({ kind: 'taskError' }, typeof task === 'object' ? task.onError : [], 'onError'),
    ...Object.entries(config.on ?? {}).flatMap(([type, handlers]) =>
      alternatives({ kind: 'message', type }, handlers, type),
    ),
    ...timed('after'),
    ...timed('idle'),
    ...alternatives({ kind: 'done' }, config.onDone, 'onDone'),
    ...alternatives({ kind: 'error' }, config.onError, 'onError'),
  ];
}

function alternatives(
  trigger: Trigger,
  handlers: HandlerDefinition | readonly HandlerDefinition[] | undefined,
  field: string,
): GraphHandler[] {
  return listOf(handlers).map((handler) => describeHandler(trigger, fieldsOf(handler), field));
}

function fieldsOf(handler: HandlerDefinition): HandlerFields {
  if (typeof handler === 'string') return { to: handler };
  return typeof handler === 'function' ? { handle: handler } : handler;
}

function describeHandler(trigger: Trigger, fields: HandlerFields, field: string): GraphHandler {
  const { handle, targets } = fields;
  return {
    trigger,
    kind: !handle ? 'transition' : targets ? 'declared' : 'undeclared',
    targets: [...new Set(listOf(targets ?? fields.to))],
    guard: nameOf(fields.when, 'when'),
    action: nameOf(handle, 'handle', field) ?? nameOf(fields.run, 'run'),
    label: fields.label,
    reenter: fields.reenter,
  };
}

function delayOf(delay: HandlerFields['delay']): number | string {
  if (typeof delay !== 'number') return nameOf(delay, 'delay') ?? '';
  return Number.isFinite(delay) ? delay : String(delay);
}

/** JavaScript names an inline function after the field that holds it, which tells nothing. */
function nameOf(code: { name: string } | undefined, ...fields: string[]): string | undefined {
  if (!code) return undefined;
  const name = String(code.name).replace(/^(bound )+/, '');
  return fields.includes(name) ? '' : name;
}

function listOf<T>(value: T | readonly T[] | undefined): T[] {
  return value === undefined ? [] : Array.isArray(value) ? [...value] : [value as T];
}
