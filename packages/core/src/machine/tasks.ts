import { evaluate } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import type { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { StepRequest } from '../step/step.js';
import type { TaskRule } from '../tree/task.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { countLap, MAX_LAPS } from './laps.js';
import { announce } from './observers.js';
import { raise } from './raise.js';
import { catchUp } from './timetable.js';

export function startTask(engine: Engine, task: TaskRule, ctx: Context, visit: Scope): void {
  const index = Array.isArray(ctx._node.config.task) ? task._index : undefined;
  const tell = (phase: 'started' | 'done' | 'failed' | 'aborted'): void =>
    announce(engine, {
      type: 'task',
      phase,
      state: ctx._node.name,
      index,
      label: task._fields.label,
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
  const run = async (): Promise<Partial<StepRequest>> => {
    if (countLap(engine) >= MAX_LAPS) await engine._timetable!._turn;
    const value = visit._ended || (await evaluate(task._code, ctx));
    const result = resultOf(ctx, value, task._decides);
    return result
      ? { _rules: [{ ...task, _code: () => result }] }
      : { _rules: task._onDone, _extra: { output: value } };
  };

  visit._tasks++;
  visit._releases.add(abort);
  tell('started');
  run().then(
    (request) => {
      if (!settle('done') || !request._rules!.length) return;
      engine._post(
        { ...request, _message: { type: '$task', state: ctx._node.name, index } as Message },
        visit,
      );
    },
    (error) => {
      if (settle('failed')) raise(engine, ctx._node, error, undefined, task._onError);
      // Until its stack is read, an error holds the functions that threw it, and so this context. In
      // a retry loop that holds the error before it, and so on back to the first lap.
      String(error?.stack);
    },
  );
}
