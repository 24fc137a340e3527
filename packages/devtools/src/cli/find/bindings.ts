import {
  type CallExpression,
  type ExportNamedDeclaration,
  type File,
  getBindingIdentifiers,
  type Identifier,
  type ImportDeclaration,
  type Node,
  type StringLiteral,
  traverseFast,
} from '@babel/types';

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
    if (target.type === 'MemberExpression') putInto(target, node);
    else
      for (const name of namesIn(target))
        add(locals, name, { node, depth: isPart ? DEPTH.anywhere : DEPTH.itself });
  };

  traverseFast(program, (node) => {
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

function addImports({ importKind, source, specifiers }: ImportDeclaration, { locals }: Bindings) {
  if (importKind === 'type') return;
  const from = source.value;
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    if (specifier.type === 'ImportNamespaceSpecifier') add(locals, local, { from });
    else if (specifier.type === 'ImportDefaultSpecifier')
      add(locals, local, { from, name: 'default' });
    else if (specifier.importKind !== 'type')
      add(locals, local, { from, name: nameOf(specifier.imported) });
  }
}

function addExports(node: ExportNamedDeclaration, { exports }: Bindings): void {
  if (node.exportKind === 'type') return;
  const from = node.source?.value;
  const declared =
    node.declaration?.type === 'TSModuleDeclaration' ? node.declaration.id : node.declaration;
  for (const [name, id] of Object.entries(
    declared ? getBindingIdentifiers(declared, false, true) : {},
  )) {
    add(exports, name, { node: id });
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

const namesIn = (pattern: Node): string[] => Object.keys(getBindingIdentifiers(pattern));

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
