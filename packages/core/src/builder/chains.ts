import { combineHandlers, type HandlerFields } from '../index.js';

export type Trigger = 'on' | 'always' | 'after' | 'idle' | 'onDone' | 'onError' | 'onSnapshot';

/**
 * The engine's alternatives for a chain, of which only the first branch whose guard passes may run.
 * Mostly that is what the engine does with a list, and the chain is returned as it is. But it would
 * go on past a branch that declines or an `always` that changes nothing, and makes a timer of each
 * entry in `after`. There the chain becomes one function. In `on`, `key` is the chain's key.
 */
export function alternativesOf(
  trigger: Trigger,
  chain: readonly HandlerFields[],
  key = '*',
): readonly HandlerFields[] {
  const mayRunOn = (branch: HandlerFields): boolean =>
    !!branch.handle || trigger === 'always' || branch.delay !== undefined;
  if (!chain.slice(0, -1).some(mayRunOn)) return chain;

  const field = { [trigger]: trigger === 'on' ? { [key]: chain } : chain };
  return [{ ...combineHandlers(field, { exclusive: true }), delay: chain[0]!.delay }];
}
