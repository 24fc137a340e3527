import { passes } from '../step/callbacks.js';
import type { Guard } from './handler-types.js';

/** Passes if every guard does. */
export function allOf<Context>(...guards: Guard<Context>[]): Guard<Context> {
  return named('allOf', guards, (ctx) => guards.every((guard) => passes(guard, ctx)));
}

/** Passes if at least one guard does. */
export function anyOf<Context>(...guards: Guard<Context>[]): Guard<Context> {
  return named('anyOf', guards, (ctx) => guards.some((guard) => passes(guard, ctx)));
}

/** Passes if no guard does. */
export function noneOf<Context>(...guards: Guard<Context>[]): Guard<Context> {
  return named('noneOf', guards, (ctx) => !guards.some((guard) => passes(guard, ctx)));
}

/** Diagrams show a guard by its function's name, such as `allOf(hasFuel, isParked)`. */
function named<C>(combinator: string, parts: Guard<C>[], guard: Guard<C>): Guard<C> {
  const value = `${combinator}(${parts.map((part) => part.name || '…').join(', ')})`;
  return Object.defineProperty(guard, 'name', { value });
}
