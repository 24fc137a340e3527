import { fail } from '../base/errors.js';
import { quote } from '../base/text.js';
import { isFunction, type Mutable, NONE } from '../base/values.js';
import type { NestedPlugin } from '../nested/protocol.js';
import { configurationOf } from '../route/configuration.js';
import { extend, type Plan } from '../route/plan.js';
import type { HandlerFields, StateDefinition } from '../types/tree.js';
import { checkFields, ensure, isSystem } from './checks.js';
import { createMemo } from './memo.js';
import { choiceOf, moveFrom } from './move.js';
import type { IndexedTree, Node } from './node.js';
import { ruleOf, rulesOf } from './rule.js';

const MAX_DEPTH = 256;

const COMMON_FIELDS = 'initial label tags meta';
const STATE_FIELDS = `${COMMON_FIELDS} states parallel data on always after idle onEnter onExit effect task machine onDone onError`;

/** Checks a definition, and gives each state a node. Nothing at run time reads the definition. */
export function indexTree(definition: StateDefinition): IndexedTree {
  const states = new Map<string, Node>();
  const tree = {
    id: definition?.id,
    version: definition?.version,
    states,
    configurations: new Map(),
    remember: createMemo(states),
  } as Partial<IndexedTree> as Mutable<IndexedTree>;
  let position = 0;

  const add = (name: string, config: StateDefinition, depth: number, parent?: Node): Node => {
    if (depth > MAX_DEPTH) {
      fail('TOO_DEEP', name, `over ${MAX_DEPTH} levels deep. Flatten the tree.`);
    }
    checkName(name, states, parent);
    checkState(name, config, parent);

    const node = createNode(name, config, parent, tree, position++);
    states.set(name, node);
    node.children = Object.entries(config.states ?? {}).map(([key, child]) =>
      add(key, child, depth + 1, node),
    );
    node.substates = node.children.filter((child) => !child.history);
    node.closed = position++;
    checkChildren(node);
    return node;
  };

  tree.root = add('root', definition, 0);
  states.forEach(link);
  tree.entrance = extend(configurationOf(tree, NONE).plan, moveFrom(tree.root, 'root')) as Plan;
  return Object.freeze(tree);
}

function checkName(name: string, taken: Map<string, Node>, parent?: Node): void {
  // Data is kept in plain objects by state name, where `__proto__` cannot be a key.
  if (parent && /^([.#$]|(root|__proto__)$)/.test(name)) {
    fail('RESERVED_NAME', name, 'a reserved name. Rename it, with no leading . # or $.');
  }
  if (taken.has(name)) fail('DUPLICATE_STATE', name, 'defined twice. Rename one.');
}

function checkState(name: string, config: StateDefinition, parent?: Node): void {
  const allowed = !parent
    ? `${STATE_FIELDS} id version onTransition onStop`
    : config?.history
      ? `${COMMON_FIELDS} history`
      : `${STATE_FIELDS} final history`;
  checkFields(name, config, allowed);
  const { history = 'deep', machine } = config;
  ensure(history === 'deep' || history === 'shallow', name, 'history must be shallow or deep.');
  ensure(!machine || (machine as NestedPlugin).attach, name, 'make machine with nested().');
}

function checkChildren({ name, config, children, substates }: Node): void {
  if (!children.length) return;
  ensure(!config.final, name, 'a final state has no children. Remove final or states.');
  ensure(substates.length, name, 'it has only history states. Add a state.');
  // JavaScript lists integer keys first, so their place in the definition is lost.
  if (
    !config.parallel &&
    config.initial === undefined &&
    /^(0|[1-9]\d*)$/.test(children[0]!.name)
  ) {
    fail('BAD_INITIAL', name, 'integer names have no order. Set initial.');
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
    tree,
    opened,
    closed: opened,
    moves: new Map(),
    on: new Map(),
    parallel: config.parallel,
    final: config.final,
    history: config.history,
    holdsData: 'data' in config,
    data: config.data,
    onEnter: config.onEnter,
    onExit: config.onExit,
    onTransition: config.onTransition,
    machine: config.machine,
  }) as Mutable<Node>;

/** Resolves everything in a node that names another state. */
function link(node: Mutable<Node>): void {
  const { name, config } = node;
  const { initial, task, on } = config;

  const isLate = initial === undefined || isFunction(initial);
  node.initial = isLate ? (initial as Node['initial']) : choiceOf(node, initial);
  const fallback = rulesOf(node, on?.['*']);
  for (const [type, handler] of Object.entries(on ?? {})) {
    if (isSystem(type))
      fail('RESERVED_NAME', name, `a reserved name. Rename ${quote(type)}, with no leading $.`);
    node.on.set(type, type === '*' ? fallback : [...rulesOf(node, handler), ...fallback]);
  }
  for (const field of ['always', 'after', 'idle', 'onDone', 'onError'] as const) {
    node[field] = rulesOf(node, config[field], field);
  }

  const fields = (isFunction(task) ? { handle: task } : task) as HandlerFields | undefined;
  if (fields !== undefined) {
    checkFields(name, fields, 'handle targets onError label');
    ensure(fields.handle, name, 'a task needs handle.');
  }
  node.task = fields && ruleOf(node, fields);
  node.onTaskError = rulesOf(node, fields?.onError);
}
