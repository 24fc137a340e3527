import type { Function as FunctionNode, Node } from '@babel/types';

// `@babel/types` has such helpers, but takes longer to load than a small project takes to check.

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export const isFunction = (node: Node): node is FunctionNode => 'params' in node && 'body' in node;

/** The nodes directly inside one, without its type annotations. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const [key, value] of Object.entries(node)) {
    if (typeof value !== 'object' || /type|^implements$/i.test(key)) continue;
    for (const each of Array.isArray(value) ? value : [value])
      if (isNode(each)) children.push(each);
  }
  return children;
}

/** Visits a node and all that are inside it, in no particular order. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node; (node = pending.pop());) {
    visit(node);
    for (const child of childrenOf(node)) pending.push(child);
  }
}

/** The identifiers that a declaration or a pattern gives values to. */
export function declaredBy(node: Node): Extract<Node, { type: 'Identifier' }>[] {
  if (node.type === 'Identifier') return [node];
  if ('id' in node) return node.id ? declaredBy(node.id) : [];
  if (node.type === 'ObjectProperty') return declaredBy(node.value);
  if (node.type === 'AssignmentPattern') return declaredBy(node.left);
  return childrenOf(node).flatMap(declaredBy);
}
