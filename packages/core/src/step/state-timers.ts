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
  const { _configuration: configuration, _changes: changes, _timers: orders } = step._draft;
  const stage = (rule: Rule): void => {
    const { _state: owner, _trigger: field, _index: index } = rule;
    const state = owner.name;
    // A checkpoint that lists timers has all that were running.
    if (
      step._request._origin?.timers &&
      !startsAfresh(step, { state, field, index } as UnstartedWork)
    )
      return;
    stageTimer(step, {
      _delay: checkDelay(state, evaluate(rule._delay, contextOf(step, owner, 'delay'))),
      _info: { message: { type: `$${field}`, state, index } as Message },
      _owner: owner,
      _key: rule,
    });
  };

  for (const order of orders ?? NONE) {
    if (order._delay < Infinity && !configuration._has(order._owner)) {
      fail('INACTIVE_STATE', order._owner.name);
    }
  }
  for (const node of changes._starts) node._after.forEach(stage);
  for (const node of isSystem(step._message.type) ? changes._starts : configuration._idlers) {
    node._idle.forEach(stage);
  }
}
