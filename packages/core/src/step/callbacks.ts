import { fail } from '../base/errors.js';
import { isPromise } from '../base/values.js';
import { Result } from '../types/result.js';
import type { Context } from './context.js';

export function passes<C>(guard: (ctx: C) => unknown, ctx: C): boolean {
  const verdict = guard(ctx);
  if (isPromise(verdict)) {
    // The step fails for the promise itself, so its rejection has nothing to add.
    verdict.then(undefined, () => {});
    fail('ASYNC_GUARD', (ctx as Context).node?.name, 'a guard returned a promise. Use a task.');
  }
  return !!verdict;
}

/** The result that a callback returned, if any. Throws where a move would be lost. */
export function resultOf(ctx: Context, returned: unknown, decides?: boolean): Result | undefined {
  const result = returned instanceof Result ? returned : undefined;
  if (result ? !decides : ctx.decided || (decides && namesState(ctx, returned))) {
    fail('LOST_MOVE', ctx.node.name, 'a result was lost. Return goTo(…) from a handler function.');
  }
  return result;
}

const namesState = (ctx: Context, value: unknown): boolean =>
  typeof value === 'string' && ctx.node.tree.states.has(value);
