import { fail } from '../base/errors.js';
import { isPromise } from '../base/values.js';
import type { Callback, Node } from '../tree/node.js';
import { Result } from '../types/result.js';
import { Context } from './context.js';
import type { Step } from './step.js';

// Calling a user's code, and checking what it returns.

/** A context for code of `node`, which is at fault if the step now fails. */
export function contextOf(step: Step, node: Node, callback: string): Context {
  step._round._running = node;
  step._round._callback = callback;
  return new Context(step, node);
}

export function passes<C>(guard: (ctx: C) => unknown, ctx: C): boolean {
  const answer = guard(ctx);
  if (isPromise(answer)) {
    // The step fails for the promise itself, so its rejection has nothing to add.
    answer.then(undefined, () => {});
    fail('ASYNC_GUARD', (ctx as Context)._node?.name);
  }
  return !!answer;
}

/** The result that a callback returned, if any. Throws where a move would be lost. */
export function resultOf(ctx: Context, returned: unknown, decides?: boolean): Result | undefined {
  const result = returned instanceof Result ? returned : undefined;
  if (result ? !decides : ctx._decided || (decides && namesState(ctx, returned))) {
    fail('LOST_MOVE', ctx._node.name);
  }
  return result;
}

const namesState = (ctx: Context, value: unknown): boolean =>
  typeof value === 'string' && ctx._node._tree.states.has(value);

export function runHook(step: Step, node: Node, field: string, hook: Callback): void {
  const ctx = contextOf(step, node, field);
  ctx._mayUpdate = true;
  const returned = hook(ctx);
  if (isPromise(returned)) followAsyncHook(ctx, returned);
  else resultOf(ctx, returned);
}

/** An async hook is not awaited. What it does later is tied to the visit that it began in. */
function followAsyncHook(ctx: Context, promise: PromiseLike<unknown>): void {
  (ctx._step._draft._asyncHooks ??= []).push(ctx);
  promise
    .then((returned) => resultOf(ctx, returned))
    .then(undefined, (error) => ctx._step._machine._report(error));
}
