import { fail } from '../base/errors.js';
import { misspelt, quote } from '../base/text.js';
import { isFunction, isObject } from '../base/values.js';
import type { Message } from '../types/schema.js';

const CALLBACKS = /^(onEnter|onExit|onTransition|onStop|effect|when|run|inputs?|handle|can)$/;

export function ensure(
  condition: unknown,
  state: string | undefined,
  problem: string,
): asserts condition {
  if (!condition) fail('BAD_DEFINITION', state, problem);
}

/** Checks that a part of a definition has only the `allowed` fields, separated by spaces. */
export function checkFields(state: string | undefined, fields: unknown, allowed: string): void {
  ensure(isObject(fields), state, `expected an object, not ${quote(fields)}.`);
  const known = allowed.split(' ');
  for (const [field, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (!known.includes(field)) {
      fail('UNKNOWN_FIELD', state, `unknown field ${misspelt(field, known)}`);
    }
    ensure(!CALLBACKS.test(field) || isFunction(value), state, `${field} must be a function.`);
  }
}

export function checkDelay(state: string | undefined, delay: unknown, least = 0): number {
  return typeof delay === 'number' && delay >= least
    ? delay
    : fail('BAD_DELAY', state, `bad delay ${quote(delay)}. Give ${least} or more milliseconds.`);
}

/** Whether a message is one that the machine made for itself. */
export const isSystem = (type: string): boolean => type[0] === '$';

export function toMessage(given: unknown): Message {
  const message = (typeof given === 'string' ? { type: given } : given) as Message | undefined;
  const type = message?.type;
  return typeof type === 'string' && !isSystem(type)
    ? message!
    : fail('BAD_MESSAGE', undefined, 'A message needs a string type that does not begin with $.');
}
