import { fail } from '../errors.js';
import type { NestedPlugin } from '../nested/protocol.js';
import { isFunction, NONE } from '../util.js';
import { checkFields, ensure, isSystem } from './checks.js';
import { choiceOf } from './move.js';
import type { Node } from './node.js';
import { ruleOf, rulesOf } from './rule.js';
import type { HandlerFields, StateDefinition } from './tree.js';

const MAX_DEPTH = 256;

const COMMON_FIELDS = 'initial label tags meta';
const STATE_FIELDS = `${COMMON_FIELDS} states parallel data on always after idle onEnter onExit effect task machine onDone onError`;

/** Checks a definition and returns its nodes by name, in definition order. */
export function indexTree(definition: StateDefinition): Map<string, Node> {
  const nodes = new Map<string, Node>();
  let position = 0;

  const add = (name: string, config: StateDefinition, depth: number, parent?: Node): void => {
    if (depth > MAX_DEPTH) {
      fail('TOO_DEEP', name, `nested over ${MAX_DEPTH} levels deep. Flatten the tree.`);
    }
    checkName(name, nodes, parent);
    checkState(name, config, parent);

    const node = createNode(name, config, parent, nodes, position++);
    nodes.set(name, node);
    parent?.children.push(node);
    if (!node.history) parent?.substates.push(node);
    for (const [key, child] of Object.entries(config.states ?? {})) {
      add(key, child, depth + 1, node);
    }
    node.closed = position++;
    checkChildren(node);
  };

  add('root', definition, 0);
  nodes.forEach(link);
  return nodes;
}

function checkName(name: string, taken: Map<string, Node>, parent?: Node): void {
  // Data is kept in plain objects by state name, where `__proto__` cannot be a key.
  if (parent && /^([.#$]|(root|__proto__)$)/.test(name)) {
    fail('RESERVED_NAME', name, 'this name is reserved. Rename it, with no leading . # or $.');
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
  ensure(substates.length, name, 'all its children are history states. Add a state.');
  // JavaScript lists integer keys first, so their place in the definition is lost.
  if (
    !config.parallel &&
    config.initial === undefined &&
    /^(0|[1-9]\d*)$/.test(children[0]!.name)
  ) {
    fail('BAD_INITIAL', name, 'children named like integers have no order. Set initial.');
  }
}

function createNode(
  name: string,
  config: StateDefinition,
  parent: Node | undefined,
  peers: Map<string, Node>,
  opened: number,
): Node {
  return {
    name,
    parent,
    children: [],
    config: Object.freeze({ ...config }),
    peers,
    substates: [],
    opened,
    closed: opened,
    moves: new Map(),
    parallel: config.parallel,
    final: config.final,
    history: config.history,
    holdsData: 'data' in config,
    data: config.data,
    onEnter: config.onEnter,
    onExit: config.onExit,
    onTransition: config.onTransition,
    effect: config.effect,
    machine: config.machine,
    initial: undefined,
    on: new Map(),
    always: NONE,
    after: NONE,
    idle: NONE,
    onDone: NONE,
    onError: NONE,
    task: undefined,
    onTaskError: NONE,
  } as Node;
}

/** Resolves everything in a node that names another state. */
function link(node: Node): void {
  const { name, config } = node;
  const { initial, task } = config;

  if (initial !== undefined) node.initial = isFunction(initial) ? initial : choiceOf(node, initial);
  for (const [type, handler] of Object.entries(config.on ?? {})) {
    if (isSystem(type)) fail('RESERVED_NAME', name, `rename ${type}: a leading $ is reserved.`);
    node.on.set(type, rulesOf(node, handler));
  }
  for (const field of ['always', 'onDone', 'onError'] as const) {
    node[field] = rulesOf(node, config[field]);
  }
  for (const field of ['after', 'idle'] as const) node[field] = rulesOf(node, config[field], true);
  if (task !== undefined) {
    const fields = (isFunction(task) ? { handle: task } : task) as HandlerFields;
    checkFields(name, fields, 'handle targets onError label');
    ensure(fields.handle, name, 'a task needs handle.');
    node.task = ruleOf(node, fields);
    node.onTaskError = rulesOf(node, fields.onError);
  }
}
