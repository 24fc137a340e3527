import { fail } from '../base/errors.js';
import { evaluate, NONE } from '../base/values.js';
import { checkDelay, isSystem } from '../tree/checks.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { UnstartedWork } from '../types/checkpoint.js';
import type { Message } from '../types/schema.js';
import { contextOf } from './callbacks.js';
import { stageTimer, type TimerOrder } from './draft.js';
import { startsAfresh, type Step } from './step.js';

// The timers that come and go with states.

/** A timer that a step has given to a state passes to the parent if the step exits that state. */
export function passTimersUp(orders: TimerOrder[], exits: readonly Node[]): void {
  for (const order of orders) {
    while (exits.includes(order._owner)) order._owner = order._owner.parent!;
  }
}

/** Stages the `after` and `idle` timers that start now, while a bad delay can still fail the step. */
export function stageStateTimers(step: Step): void {
  const stage = (rule: Rule): void => {
    // A checkpoint that lists timers has all that were running.
    if (
      step._request._origin?.timers &&
      !startsAfresh(step, {
        state: rule._state.name,
        field: rule._trigger,
        index: rule._index,
      } as UnstartedWork)
    )
      return;
    stageTimer(step, {
      _delay: checkDelay(
        rule._state.name,
        evaluate(rule._delay, contextOf(step, rule._state, 'delay')),
      ),
      _info: {
        message: {
          type: '$' + rule._trigger,
          state: rule._state.name,
          index: rule._index,
        } as Message,
      },
      _owner: rule._state,
      _key: rule,
    });
  };

  for (const order of step._draft._timers ?? NONE) {
    if (order._delay < Infinity && !step._draft._configuration._has(order._owner)) {
      fail('INACTIVE_STATE', order._owner.name);
    }
  }
  for (const node of step._draft._changes._starts) node._after.forEach(stage);
  for (const node of isSystem(step._message.type)
    ? step._draft._changes._starts
    : step._draft._configuration._idlers) {
    node._idle.forEach(stage);
  }
}
