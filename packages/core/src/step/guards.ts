import type { Guard, GuardCombiner } from '../types/handler.js';
import { passes } from './callbacks.js';
import type { NamedGuard } from './verdict.js';

/** Passes if every guard does. */
export const allOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  combine('allOf', guards, false, false);

/** Passes if at least one guard does. */
export const anyOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  combine('anyOf', guards, true, true);

/** Passes if no guard does. */
export const noneOf: GuardCombiner = (...guards: Guard<unknown>[]) =>
  combine('noneOf', guards, true, false);

/** A guard that gives `answer` as soon as a member says `decisive`, and otherwise the opposite. */
function combine(
  combiner: string,
  members: readonly Guard<unknown>[],
  decisive: boolean,
  answer: boolean,
): Guard<unknown> {
  const guard: Guard<unknown> & NamedGuard = (ctx: unknown) => {
    const decider: NamedGuard | undefined = members.find((each) => passes(each, ctx) === decisive);
    guard._decidedBy = decider?._decidedBy || decider?.name;
    return decider ? answer : !answer;
  };
  // Diagrams show a guard by its function's name, such as `allOf(hasFuel, isParked)`.
  const value = `${combiner}(${members.map((member) => member.name || '…').join(', ')})`;
  return Object.defineProperty(guard, 'name', { value });
}
