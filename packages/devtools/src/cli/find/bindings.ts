import type {
  CallExpression,
  ExportNamedDeclaration,
  File,
  Identifier,
  ImportDeclaration,
  Node,
  StringLiteral,
} from '@babel/types';
import { declaredBy, walk } from '../source/syntax.js';

/** Where in a value a tree is looked for. Each includes those before it. */
export const DEPTH = {
  /** The value is a tree, or has one as its `tree`. */
  itself: 0,
  /** It is a function that returns such a value. */
  result: 1,
  anywhere: 2,
} as const;

/** One thing that a name may stand for: an expression, or one or all of another module's exports. */
export type Value = (
  { readonly node: Node } | { readonly from: string; readonly name?: string }
) & {
  /** How deep to look at the least, if the name stands for only a part of it. */
  readonly depth?: number;
};

/** What a module's names may stand for. Names are not told apart by scope, which errs to more. */
export interface Bindings {
  readonly locals: Map<string, Value[]>;
  /** Under `ANY` are the values whose export names cannot be told without running the module. */
  readonly exports: Map<string, Value[]>;
  /** The modules that it has `export *` from. */
  readonly stars: string[];
}

export const ANY = '*';

export function bindingsOf({ program }: File): Bindings {
  const bindings: Bindings = { locals: new Map(), exports: new Map(), stars: [] };
  const { locals, exports, stars } = bindings;

  const putInto = (holder: Node, node: Node): void => {
    const root = rootOf(holder);
    if (root === 'module' || root === 'exports') add(exports, ANY, { node, depth: DEPTH.anywhere });
    else if (root) add(locals, root, { node, depth: DEPTH.anywhere });
  };
  const assign = (target: Node, node: Node, isPart = target.type !== 'Identifier'): void => {
    if (target.type === 'MemberExpression') return putInto(target, node);
    const depth = isPart ? DEPTH.anywhere : DEPTH.itself;
    for (const { name } of declaredBy(target)) add(locals, name, { node, depth });
  };

  walk(program, (node) => {
    switch (node.type) {
      case 'ImportDeclaration':
        return addImports(node, bindings);
      case 'ExportNamedDeclaration':
        return addExports(node, bindings);
      case 'ExportDefaultDeclaration':
        return add(exports, 'default', { node: node.declaration });
      case 'TSExportAssignment':
        return add(exports, ANY, { node: node.expression, depth: DEPTH.anywhere });
      case 'ExportAllDeclaration':
        if (node.exportKind !== 'type') stars.push(node.source.value);
        return;
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type !== 'TSExternalModuleReference') return;
        return add(locals, node.id.name, { from: node.moduleReference.expression.value });
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSModuleDeclaration':
        return node.id ? assign(node.id, node) : undefined;
      case 'VariableDeclarator':
        return node.init ? assign(node.id, node.init) : undefined;
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return assign(node.left, node.right);
      case 'ForOfStatement':
        return assign(node.left, node.right, true);
      case 'CallExpression': {
        const holder = holderOf(node);
        if (holder) for (const argument of node.arguments) putInto(holder, argument);
      }
    }
  });
  return bindings;
}

/**
 * Whether an export is certainly a tree: a name for nothing but a call of `defineTree`, or of XState's
 * `createMachine`.
 */
export function isDefinedTree(value: Value, { locals }: Bindings): boolean {
  const only = (node: Node): Value | undefined => {
    const values = node.type === 'Identifier' ? locals.get(node.name) : [{ node }];
    return values?.length === 1 && !values[0]!.depth ? values[0] : undefined;
  };
  const made = 'node' in value && only(value.node);
  if (!made || !('node' in made) || made.node.type !== 'CallExpression') return false;
  // With a schema it is called twice, and only the second call gives a tree.
  const { callee, arguments: given } = made.node;
  if (isXStateMaker(callee, only)) return true;
  const maker = only(callee.type === 'CallExpression' ? callee.callee : callee);
  return given.length > 0 && !!maker && 'from' in maker && maker.name === 'defineTree';
}

/** XState's `createMachine`, or `setup(…).createMachine`. */
function isXStateMaker(callee: Node, only: (node: Node) => Value | undefined): boolean {
  const isImport = (node: Node, name: string): boolean => {
    const value = only(node);
    return !!value && 'from' in value && value.from === 'xstate' && value.name === name;
  };
  if (callee.type !== 'MemberExpression') return isImport(callee, 'createMachine');
  const { object, property } = callee;
  const made = only(object);
  if (!made || !('node' in made) || made.node.type !== 'CallExpression') return false;
  const isNamed = property.type === 'Identifier' && property.name === 'createMachine';
  return isNamed && isImport(made.node.callee, 'setup');
}

function addImports({ importKind, source, specifiers }: ImportDeclaration, { locals }: Bindings) {
  if (importKind === 'type') return;
  const from = source.value;
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    if (specifier.type !== 'ImportSpecifier') {
      add(
        locals,
        local,
        specifier.type === 'ImportDefaultSpecifier' ? { from, name: 'default' } : { from },
      );
    } else if (specifier.importKind !== 'type') {
      add(locals, local, { from, name: nameOf(specifier.imported) });
    }
  }
}

function addExports(node: ExportNamedDeclaration, { exports }: Bindings): void {
  if (node.exportKind === 'type') return;
  const from = node.source?.value;
  for (const id of node.declaration ? declaredBy(node.declaration) : []) {
    add(exports, id.name, { node: id });
  }
  for (const specifier of node.specifiers) {
    const name = nameOf(specifier.exported);
    if (specifier.type !== 'ExportSpecifier') add(exports, name, { from: from! });
    else if (specifier.exportKind === 'type') continue;
    else if (from === undefined) add(exports, name, { node: specifier.local });
    else add(exports, name, { from, name: nameOf(specifier.local) });
  }
}

function add(table: Map<string, Value[]>, name: string, value: Value): void {
  if (!table.get(name)?.push(value)) table.set(name, [value]);
}

const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** What a call puts its arguments into, as in `trees.push(door)` and `Object.assign(trees, …)`. */
function holderOf({ callee, arguments: [first] }: CallExpression): Node | undefined {
  if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return undefined;
  if (rootOf(callee) === 'Object') return first;
  return /^(set|add|push|unshift)$/.test(callee.property.name) ? callee.object : undefined;
}

/** The `a` of `a.b.c`. */
function rootOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return rootOf(node.object);
  if ('expression' in node && typeof node.expression === 'object') return rootOf(node.expression);
  return node.type === 'Identifier' ? node.name : undefined;
}
