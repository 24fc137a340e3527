import { quote } from '../base/text.js';
import { isPromise, listOf } from '../base/values.js';
import {
  allOf,
  type HandlerContext,
  type HandlerFields,
  type Result,
  TreeStateError,
} from '../index.js';
import { andThen, type Callback } from './util.js';

// Filters and guard chains must see a handler's result before the engine does. So here a handler,
// however it was written, is performed as a function that returns its result, with the checks that
// the engine would have made.

export type Decision = Result | Promise<Result>;

/** `allOf` is the public way to have the engine ask a guard, and reject an async one. */
export const passes = (guard: Callback | undefined, ctx: HandlerContext): boolean =>
  !guard || allOf(guard as (ctx: unknown) => boolean)(ctx);

export const declines = ({ kind }: Result): boolean => kind === 'unhandled' || kind === 'refuse';

/** The class of results is not exported, so that only a context can make one. */
export const isResult = (value: unknown, ctx: HandlerContext): value is Result =>
  value instanceof ctx.stay().constructor;

export function checkTargets(
  state: string,
  { to }: Result,
  targets: readonly string[] | undefined,
): void {
  const stray = targets && listOf(to).find((name) => !listOf(targets).includes(name));
  if (stray === undefined) return;
  throw new TreeStateError('UNDECLARED_TARGET', `add ${quote(stray)} to targets.`, { state });
}

/** Performs a handler whose guard has passed. */
export function perform(state: string, handler: HandlerFields, ctx: HandlerContext): Decision {
  const { handle, run, targets, timeout } = handler;
  const code = handle ?? run;
  if (!code) return moveOf(handler, ctx);

  let calledGoTo = false;
  const goTo = (...move: Parameters<HandlerContext['goTo']>): Result => {
    calledGoTo = true;
    return ctx.goTo(...move);
  };
  const watched = new Proxy(ctx, {
    get: (_, key) => (key === 'goTo' ? goTo : Reflect.get(ctx, key)),
  });
  const returned = code(watched as never);
  const isTimed = timeout !== undefined && timeout < Infinity && isPromise(returned);

  return andThen(isTimed ? within(timeout, returned, state, ctx) : returned, (value) => {
    const result = isResult(value, ctx) ? value : undefined;
    if (result ? !handle : calledGoTo) {
      const problem = 'a result was lost. Return it from a handler function.';
      throw new TreeStateError('LOST_MOVE', problem, { state });
    }
    if (result) checkTargets(state, result, targets);
    return result ?? moveOf(handler, ctx);
  });
}

function moveOf({ to, input, inputs, reenter }: HandlerFields, ctx: HandlerContext): Result {
  if (to === undefined) return ctx.stay();
  return ctx.goTo(to, {
    reenter,
    inputs: inputs?.(ctx as never) as Record<string, unknown> | undefined,
    ...(input && { input: input(ctx as never) }),
  });
}

/** Platforms fire at once when given a longer delay. */
const MAX_TIMEOUT = 2 ** 31 - 1;

function within(
  ms: number,
  work: PromiseLike<unknown>,
  state: string,
  { clock, signal }: HandlerContext,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let handle: unknown;
    const wait = (left: number): void => {
      const next = (): void =>
        left > MAX_TIMEOUT
          ? wait(left - MAX_TIMEOUT)
          : reject(new TreeStateError('TIMEOUT', `a handler took over ${ms} ms.`, { state }));
      handle = clock.setTimeout(next, Math.min(left, MAX_TIMEOUT));
    };
    const disarm = (): void => clock.clearTimeout(handle);
    wait(ms);
    signal.addEventListener('abort', disarm);
    Promise.resolve(work).finally(disarm).then(resolve, reject);
  });
}
