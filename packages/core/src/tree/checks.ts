import { fail } from '../base/errors.js';
import { isFunction, isObject } from '../base/values.js';
import type { Message } from '../types/schema.js';
import type { Tree } from '../types/tree.js';
import type { IndexedTree } from './node.js';

const CALLBACKS = /^(onEnter|onExit|onTransition|onStop|when|run|inputs?|handle|can)$/;

/** Refuses a definition's `field` unless the condition holds. */
export function ensure(
  condition: unknown,
  state: string | undefined,
  field: string,
): asserts condition {
  if (!condition) fail('BAD_DEFINITION', state, field);
}

/** Checks that a part of a definition has only the `allowed` fields, separated by spaces. */
export function checkFields(state: string | undefined, fields: unknown, allowed: string): void {
  if (!isObject(fields)) fail('BAD_DEFINITION', state, 'object', fields);
  const known = allowed.split(' ');
  for (const [field, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (!known.includes(field)) fail('UNKNOWN_FIELD', state, field, known);
    ensure(!CALLBACKS.test(field) || isFunction(value), state, field);
  }
}

export const checkDelay = (state: string | undefined, delay: unknown, least = 0): number =>
  typeof delay === 'number' && delay >= least ? delay : fail('BAD_DELAY', state, delay, least);

export function checkTree(tree: Tree): IndexedTree {
  ensure(tree?.states && (tree as IndexedTree)._root, undefined, 'tree');
  return tree as IndexedTree;
}

/** Whether a message is one that the machine made for itself. */
export const isSystem = (type: string): boolean => type[0] === '$';

export function toMessage(given: unknown): Message {
  const message = (typeof given === 'string' ? { type: given } : given) as Message | undefined;
  const type = message?.type;
  return typeof type === 'string' && !isSystem(type)
    ? message!
    : fail('BAD_MESSAGE', undefined, type);
}
