import type { Guard, GuardCombiner } from '../types/handler.js';
import { passes } from './callbacks.js';

/** Passes if every guard does. */
export const allOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  named('allOf', guards, (ctx) => guards.every((guard) => passes(guard, ctx)));

/** Passes if at least one guard does. */
export const anyOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  named('anyOf', guards, (ctx) => guards.some((guard) => passes(guard, ctx)));

/** Passes if no guard does. */
export const noneOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  named('noneOf', guards, (ctx) => !guards.some((guard) => passes(guard, ctx)));

/** Diagrams show a guard by its function's name, such as `allOf(hasFuel, isParked)`. */
function named(combinator: string, parts: Guard<unknown>[], guard: Guard<unknown>): Guard<unknown> {
  const value = `${combinator}(${parts.map((part) => part.name || '…').join(', ')})`;
  return Object.defineProperty(guard, 'name', { value });
}
