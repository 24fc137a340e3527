import { evaluate } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import type { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { TaskRule } from '../tree/task.js';
import type { Result } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { countLap, MAX_LAPS } from './laps.js';
import { announce } from './observers.js';
import { raise } from './raise.js';
import { catchUp, hasOverdue } from './timetable.js';

export function startTask(engine: Engine, task: TaskRule, ctx: Context, visit: Scope): void {
  const index = Array.isArray(ctx._node.config.task) ? task._index : undefined;
  let value: unknown;
  const tell = (phase: 'started' | 'done' | 'failed' | 'aborted'): void =>
    announce(engine, {
      type: 'task',
      phase,
      state: ctx._node.name,
      index,
      label: task._fields.label,
      value,
    });
  const abort = (): void => tell('aborted');
  /** Whether the task's visit was still going when it settled. */
  const settle = (phase: 'done' | 'failed'): boolean => {
    catchUp(engine);
    if (visit._ended) return false;
    visit._tasks--;
    visit._releases.delete(abort);
    tell(phase);
    return true;
  };
  const run = async (): Promise<Result | undefined> => {
    if (countLap(engine) >= MAX_LAPS) await engine._timetable!._turn;
    // A deadline that has passed may end the visit, and then its work must not begin. The `await`
    // lets the step that is committing end first.
    if (hasOverdue(engine)) catchUp(await engine);
    value = visit._ended || (await evaluate(task._code, ctx));
    return resultOf(ctx, value, task._decides);
  };

  visit._tasks++;
  visit._releases.add(abort);
  tell('started');
  run().then(
    (result) => {
      const rules = result ? [{ ...task, _code: () => result }] : task._onDone;
      if (settle('done') && rules.length)
        engine._post(
          {
            _message: { type: '$task', state: ctx._node.name, index } as Message,
            _rules: rules,
            _extra: { output: value },
          },
          visit,
        );
    },
    (error) => {
      value = error;
      if (settle('failed')) raise(engine, ctx._node, error, undefined, task._onError);
      // Until its stack is read, an error holds the functions that threw it, and so this context. In
      // a retry loop that holds the error before it, and so on back to the first lap.
      value = error?.stack;
    },
  );
}
