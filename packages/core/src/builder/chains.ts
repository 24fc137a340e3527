import { listOf } from '../base/values.js';
import type { HandlerContext, HandlerFields } from '../index.js';
import { type Decision, passes, perform } from './perform.js';
import { andThen } from './util.js';

export type Trigger = 'on' | 'always' | 'after' | 'idle' | 'onDone' | 'onError';

/**
 * The engine's alternatives for a chain, of which only the first branch whose guard passes may run.
 * Mostly that is what the engine does with a list, and the chain is returned as it is. But it would
 * go on past a branch that declines or an `always` that changes nothing, and makes a timer of each
 * entry in `after`. There the chain becomes one function.
 */
export function alternativesOf(
  state: string,
  trigger: Trigger,
  chain: readonly HandlerFields[],
): readonly HandlerFields[] {
  const mayRunOn = (branch: HandlerFields): boolean =>
    !!branch.handle || trigger === 'always' || branch.delay !== undefined;
  if (!chain.slice(0, -1).some(mayRunOn)) return chain;

  const choose = (ctx: HandlerContext) => chain.find(({ when }) => passes(when, ctx));
  const handle = (ctx: HandlerContext): Decision => {
    const branch = choose(ctx);
    if (!branch) return ctx.refuse();
    const isRedundant =
      trigger === 'always' && branch.to && listOf(branch.to).every((to) => ctx.matches(to));
    if (isRedundant) return ctx.unhandled();
    return andThen(perform(state, branch, ctx), (result) =>
      result.kind === 'unhandled' && branch !== chain[0] ? ctx.refuse() : result,
    );
  };
  const can = (ctx: HandlerContext): boolean => {
    const branch = choose(ctx);
    return !!branch && passes(branch.can, ctx);
  };
  return [{ handle, can, delay: chain[0]!.delay }];
}
