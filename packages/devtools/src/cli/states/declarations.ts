import type { CallExpression, Node, ObjectExpression, Program } from '@babel/types';
import { childrenOf, isFunction, walk } from '../source/syntax.js';

/** States that are written together, as those of one tree are. */
export interface Group {
  /** What holds them, which may be a tree's root. */
  readonly node: Node;
  /** Its `id`, and the variable that it is given to. */
  readonly names: readonly string[];
  /** A builder's states may belong to several trees, and do not show their parents. */
  readonly isBuilt: boolean;
  readonly states: Declaration[];
}

/** A place in a module that looks as if it defines a state. */
export interface Declaration {
  readonly key: string;
  /** The keys that it is written inside, innermost first. */
  readonly above: readonly string[];
  readonly node: Node;
  /** The variable that holds its definition, as in `states: { editing }`. */
  readonly variable?: string;
}

export interface Declarations {
  readonly groups: readonly Group[];
  /** The module's own variables, by name. Its default export is `default`. */
  readonly variables: ReadonlyMap<string, Node>;
  readonly imports: ReadonlyMap<string, { readonly from: string; readonly name: string }>;
}

const unwrap = (node: Node): Node =>
  node.type.startsWith('TS') && 'expression' in node ? unwrap(node.expression as Node) : node;

function textOf(given: Node | null | undefined): string | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral') return String(node.value);
  return node?.type === 'TemplateLiteral' ? node.quasis[0]!.value.raw : undefined;
}

/** A key that is a constant, such as `[Step.idle]`, tends to be named after its value. */
function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return nameOf(node.property);
  return node.type === 'Identifier' ? node.name : textOf(node);
}

const fieldsOf = ({ properties }: ObjectExpression) =>
  properties.flatMap((node) => (node.type === 'ObjectProperty' ? node : []));

const fieldOf = (object: ObjectExpression, name: string): Node | undefined =>
  fieldsOf(object).find(({ key }) => nameOf(key) === name)?.value;

/** Finds the states of trees, XState machines, lifecycles and builders. It runs nothing. */
export function declarationsIn(program: Program): Declarations {
  const { variables, imports } = bindingsIn(program);
  const groups: Group[] = [];
  const newGroup = (node: Node, names: readonly (string | undefined)[], isBuilt = false): Group => {
    groups.push({ node, names: names.filter((name) => name !== undefined), isBuilt, states: [] });
    return groups.at(-1)!;
  };
  const valueOf = (node: Node): Node | undefined => {
    const variable = node.type === 'Identifier' ? variables.get(node.name) : undefined;
    return variable?.type === 'VariableDeclarator' && variable.init
      ? unwrap(variable.init)
      : undefined;
  };
  const keyOf = (node: Node): string | undefined => {
    const value = valueOf(node) ?? node;
    return textOf(value.type === 'CallExpression' ? value.arguments[0] : value) ?? nameOf(node);
  };

  const listStates = (states: Node, group: Group, above: readonly string[]): void => {
    if (states.type === 'ArrayExpression') {
      for (const node of states.elements) {
        const key = node && keyOf(node);
        if (node && key) group.states.push({ key, above, node });
      }
    }
    for (const node of states.type === 'ObjectExpression' ? fieldsOf(states) : []) {
      const key = node.computed ? keyOf(node.key) : nameOf(node.key);
      if (key === undefined) continue;
      const value = unwrap(node.value);
      const variable = value.type === 'Identifier' ? value.name : undefined;
      group.states.push({ key, above, node, variable });
      visit(value, undefined, group, [key, ...above]);
    }
  };
  const visit = (
    node: Node,
    owner?: string,
    group?: Group,
    above: readonly string[] = [],
  ): void => {
    const states = node.type === 'ObjectExpression' ? fieldOf(node, 'states') : undefined;
    if (states && node.type === 'ObjectExpression') {
      const own = group ?? newGroup(node, [textOf(fieldOf(node, 'id')), owner]);
      listStates(unwrap(states), own, above);
    }
    const name = node.type === 'VariableDeclarator' ? nameOf(node.id) : owner;
    for (const child of childrenOf(node)) {
      const isListed = child.type === 'ObjectProperty' && child.value === states;
      if (!isListed) visit(child, isFunction(node) ? undefined : name);
    }
  };
  visit(program);

  // A table of states may be kept in a variable, to be named or spread elsewhere.
  for (const [name, variable] of variables) {
    const value = valueOf({ type: 'Identifier', name });
    if (value) listStates(value, newGroup(variable, []), []);
  }

  const calls: CallExpression[] = [];
  let builder: Node | undefined;
  walk(program, (node) => {
    if (isStateCall(node)) calls.push(node);
    const callee =
      node.type === 'NewExpression' || node.type === 'CallExpression' ? node.callee : node;
    const maker = callee.type === 'MemberExpression' ? callee.object : callee;
    if (callee !== node && nameOf(maker) === 'TreeBuilder') builder = node;
  });
  const built = calls.length ? newGroup(builder ?? calls[0]!, [], true) : undefined;
  for (const {
    arguments: [first],
    callee,
    loc,
  } of calls) {
    const key = first && keyOf(first);
    // In a chain, a call begins where the whole chain does.
    const start = (callee.type === 'MemberExpression' ? callee.property : callee).loc!.start;
    const node = { ...callee, loc: { ...loc!, start } };
    if (key !== undefined) built!.states.push({ key, above: [], node });
  }
  return { groups, variables, imports };
}

const isStateCall = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' &&
  node.callee.type === 'MemberExpression' &&
  /^(state|(data|final|parallel|history|machine)\w*State)$/.test(nameOf(node.callee) ?? '');

function bindingsIn({ body }: Program): Omit<Declarations, 'groups'> {
  const variables = new Map<string, Node>();
  const imports = new Map<string, { from: string; name: string }>();
  for (const statement of body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type === 'ExportDefaultDeclaration') variables.set('default', node);
    for (const each of node?.type === 'VariableDeclaration' ? node.declarations : []) {
      if (each.id.type === 'Identifier') variables.set(each.id.name, each);
    }
    if (node?.type !== 'ImportDeclaration') continue;
    for (const each of node.specifiers) {
      const name = each.type === 'ImportSpecifier' ? nameOf(each.imported)! : 'default';
      imports.set(each.local.name, { from: node.source.value, name });
    }
  }
  return { variables, imports };
}
