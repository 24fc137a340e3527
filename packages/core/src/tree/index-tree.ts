import { fail } from '../base/errors.js';
import { EMPTY, isFunction, listOf, type Mutable } from '../base/values.js';
import type { StateDefinition } from '../types/tree.js';
import { checkFields, ensure } from './checks.js';
import { createMemo } from './memo.js';
import { choiceOf } from './move.js';
import type { Callback, IndexedTree, NestedField, Node } from './node.js';
import { rulesByType, rulesOf } from './rule.js';
import { tasksOf } from './task.js';

const MAX_DEPTH = 256;

const COMMON_FIELDS = 'initial label description tags meta';
const STATE_FIELDS = `${COMMON_FIELDS} states parallel data on always after idle onEnter onExit effect task machine onSnapshot onDone onError`;

/** Checks a definition, and gives each state a node. */
export function indexTree(definition: StateDefinition): IndexedTree {
  const states = new Map<string, Node>();
  const tree = {
    id: definition?.id,
    version: definition?.version,
    states,
    _remember: createMemo(states),
    _routes: {},
  } as Partial<IndexedTree> as Mutable<IndexedTree>;
  let position = 0;

  const add = (name: string, config: StateDefinition, depth: number, parent?: Node): Node => {
    if (depth > MAX_DEPTH) fail('TOO_DEEP', name, MAX_DEPTH);
    checkName(name, states, parent);
    checkState(name, config, parent);

    const node = createNode(name, config, parent, tree, position++);
    states.set(name, node);
    node.children = Object.entries(config.states ?? EMPTY).map(([key, child]) =>
      add(key, child, depth + 1, node),
    );
    node._substates = node.children.filter((child) => !child.config.history);
    node._closed = position++;
    checkChildren(node);
    return node;
  };

  tree._root = add('root', definition, 0);
  states.forEach(link);
  return Object.freeze(tree);
}

function checkName(name: string, taken: Map<string, Node>, parent?: Node): void {
  // Data is kept in plain objects by state name, where `__proto__` cannot be a key.
  if (parent && /^([.#$]|(root|__proto__)$)/.test(name)) {
    fail('RESERVED_NAME', name);
  }
  if (taken.has(name)) fail('DUPLICATE_STATE', name);
}

function checkState(name: string, config: StateDefinition, parent?: Node): void {
  const allowed = !parent
    ? STATE_FIELDS + ' id version onTransition onStop'
    : config?.history
      ? `${COMMON_FIELDS} history`
      : STATE_FIELDS + ' final history';
  checkFields(name, config, allowed);
  ensure([undefined, 'deep', 'shallow'].includes(config.history), name, 'history');
  ensure(
    !config.machine || ((config.machine as NestedField)._link && 'each' in config.machine),
    name,
    'machine',
  );
  ensure(config.machine || !config.onSnapshot, name, 'onSnapshot');
}

function checkChildren(node: Node): void {
  const first = node.children[0]?.name;
  if (first === undefined) return;
  ensure(!node.config.final, node.name, 'final');
  ensure(node._substates.length, node.name, 'states');
  // JavaScript lists integer keys first, so their place in the definition is lost.
  if (!node.config.parallel && node.config.initial === undefined && /^(0|[1-9]\d*)$/.test(first)) {
    fail('BAD_INITIAL', node.name, first);
  }
}

const createNode = (
  name: string,
  config: StateDefinition,
  parent: Node | undefined,
  tree: IndexedTree,
  opened: number,
) =>
  ({
    name,
    parent,
    config: Object.freeze({ ...config }),
    _tree: tree,
    _opened: opened,
    _moves: new Map(),
    _holdsData: 'data' in config,
    _data: config.data,
    _onEnter: config.onEnter,
    _onExit: config.onExit,
    _onTransition: config.onTransition,
  }) as Mutable<Node>;

/** Resolves everything in a node that names another state. */
function link(node: Mutable<Node>): void {
  node._initial =
    node.config.initial === undefined || isFunction(node.config.initial)
      ? (node.config.initial as Node['_initial'])
      : choiceOf(node, node.config.initial);
  node._on = rulesByType(node, node.config.on);
  node._always = rulesOf(node, node.config.always, 'always');
  node._after = rulesOf(node, node.config.after, 'after');
  node._idle = rulesOf(node, node.config.idle, 'idle');
  node._onDone = rulesOf(node, node.config.onDone, 'onDone');
  node._onError = rulesOf(node, node.config.onError, 'onError');
  node._tasks = tasksOf(node);
  node._effects = [...listOf(node.config.effect)] as Callback[];
  ensure(node._effects.every(isFunction), node.name, 'effect');
  (node.config.machine as NestedField | undefined)?._link(node);
}
