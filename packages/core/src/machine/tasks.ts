import { resultOf } from '../step/callbacks.js';
import type { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { Rule } from '../tree/rule.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { countLap, MAX_LAPS } from './laps.js';
import { announce } from './observers.js';
import { raise } from './raise.js';
import { catchUp } from './timetable.js';

export function startTask(engine: Engine, task: Rule, ctx: Context, visit: Scope): void {
  const node = ctx._node;
  const state = node.name;
  const tell = (phase: 'started' | 'done' | 'failed' | 'aborted'): void =>
    announce(engine, { type: 'task', phase, state, label: task._fields.label });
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
  const run = async (): Promise<unknown> => {
    if (countLap(engine) >= MAX_LAPS) await engine._timetable!._turn;
    return visit._ended || resultOf(ctx, await task._code!(ctx), true);
  };

  visit._tasks++;
  visit._releases.add(abort);
  tell('started');
  run().then(
    (result) => {
      if (!settle('done') || !result) return;
      engine._post({ type: '$task', state } as Message, visit, [{ ...task, _code: () => result }]);
    },
    (error) => {
      if (settle('failed')) raise(engine, node, error, undefined, node._onTaskError);
    },
  );
}
