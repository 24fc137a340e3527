import { isFunction, listOf } from '../base/values.js';
import type { HandlerFields } from '../types/tree.js';
import { checkFields, ensure } from './checks.js';
import type { Node } from './node.js';
import { type Rule, ruleOf, rulesOf } from './rule.js';

/** A task is the rule that its own result follows, with the handlers of its value and its error. */
export interface TaskRule extends Rule {
  readonly _onDone: readonly Rule[];
  readonly _onError: readonly Rule[];
}

/** Checks a state's task, or each in its list. */
export const tasksOf = (state: Node): readonly TaskRule[] =>
  listOf(state.config.task).map((task, index) => {
    const fields = (isFunction(task) ? { handle: task } : task) as HandlerFields;
    const own = fields?.handle ? 'handle targets' : 'run onDone';
    checkFields(state.name, fields, `${own} onError label description`);
    ensure(fields.handle ?? fields.run, state.name, 'task');
    return {
      ...ruleOf(state, fields, 'task', index),
      _onDone: rulesOf(state, fields.onDone, 'task.onDone'),
      _onError: rulesOf(state, fields.onError, 'task.onError'),
    };
  });
