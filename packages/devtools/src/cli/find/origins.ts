import type {
  CallExpression,
  Function as FunctionNode,
  NewExpression,
  Node,
  OptionalCallExpression,
} from '@babel/types';
import { childrenOf, isFunction } from '../source/syntax.js';
import { DEPTH, type Value } from './bindings.js';

/** These give a server, whatever its handlers use. */
const SERVING = /^(listen|serve|create(Secure)?Server)$/;

/**
 * The expressions that a tree would have to come from, to be in the value of `node` at that depth.
 * An expression of an unknown kind may give anything that is in it.
 */
export function originsOf(node: Node, depth: number): Value[] {
  const isPart = depth === DEPTH.anywhere;

  if (isFunction(node)) return depth >= DEPTH.result ? all(resultsOf(node)) : [];
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
    case 'TemplateLiteral':
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'MetaProperty':
      return [];
    case 'ArrayExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isPart ? all(childrenOf(node)) : [];
    case 'ObjectExpression':
      return node.properties.flatMap((property) => {
        if (property.type === 'SpreadElement') return all([property]);
        const isTree = property.computed || keyOf(property.key) === 'tree';
        const value = property.type === 'ObjectProperty' ? property.value : property;
        return isPart || isTree ? all([value], DEPTH.anywhere) : [];
      });
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return all([node.object], DEPTH.anywhere);
    case 'ConditionalExpression':
      return all([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return all(node.operator === '&&' ? [node.right] : [node.left, node.right]);
    case 'ImportExpression':
      return importOf(node.source);
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return originsOfCall(node);
    default:
      return all(childrenOf(node));
  }
}

/** A call gives what its callee returns, an argument, or what a callback returns. */
function originsOfCall(call: CallExpression | OptionalCallExpression | NewExpression): Value[] {
  const { callee, arguments: given } = call;
  if (keyOf(callee) === 'require') return importOf(given[0]);
  if (SERVING.test(String(keyOf('property' in callee ? callee.property : callee)))) return [];
  return [...all([callee], DEPTH.anywhere), ...all(given, DEPTH.result)];
}

const all = (nodes: readonly Node[], depth?: number): Value[] =>
  nodes.map((node) => ({ node, depth }));

const importOf = (source: Node | undefined): Value[] =>
  source?.type === 'StringLiteral' ? [{ from: source.value }] : [];

const keyOf = (key: Node): unknown =>
  key.type === 'Identifier' ? key.name : 'value' in key && key.value;

function resultsOf({ body }: FunctionNode): Node[] {
  const within = (node: Node): Node[] => {
    if (node.type === 'ReturnStatement' || node.type === 'YieldExpression') return childrenOf(node);
    return isFunction(node) ? [] : childrenOf(node).flatMap(within);
  };
  return body.type === 'BlockStatement' ? within(body) : [body];
}
