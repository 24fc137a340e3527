import { isFunction, isPromise } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { Step } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { pluginOf } from './nesting.js';
import { announce } from './observers.js';
import { attempt, raise } from './raise.js';

export function endVisits(engine: Engine, nodes: readonly Node[]): void {
  for (const node of nodes) {
    engine._visits?.get(node)?._end();
    engine._visits?.delete(node);
  }
}

/** Starts what a state holds for as long as it is active. `step` has committed. */
export function startVisit(engine: Engine, step: Step, node: Node): void {
  const origin = step._request._origin;
  const plugin = pluginOf(node);
  const effect = node.config.effect as Callback | undefined;
  const visit = engine._visitOf(node);
  const context = (): Context =>
    Object.assign(new Context(step, node), { _visit: visit, resumed: !!origin?.active });

  if (plugin) {
    attempt(engine, () => plugin._start(engine, context(), origin?.children?.[node.name]), node);
  }
  if (engine._options.passive) return;
  if (effect) attempt(engine, () => startEffect(engine, effect, context(), visit), node);
  if (node._task) startTask(engine, node._task, context(), visit);
}

function startEffect(engine: Engine, effect: Callback, ctx: Context, visit: Scope): void {
  const hold = (cleanup: unknown): void => {
    if (isFunction(cleanup)) visit._releases.add(() => attempt(engine, cleanup));
    // An async effect may come to its cleanup after the visit is over.
    if (visit._ended) visit._release();
    resultOf(ctx, cleanup);
  };
  const returned = effect(ctx);
  if (!isPromise(returned)) hold(returned);
  else returned.then(hold).then(undefined, (error) => engine._report(error));
}

function startTask(engine: Engine, task: Rule, ctx: Context, visit: Scope): void {
  const node = ctx._node;
  const state = node.name;
  const abort = (): void => announce(engine, { type: 'task', phase: 'aborted', state });
  /** Whether the task's visit was still going when it settled. */
  const settle = (phase: 'done' | 'failed'): boolean => {
    if (visit._ended) return false;
    visit._releases.delete(abort);
    announce(engine, { type: 'task', phase, state });
    return true;
  };

  visit._releases.add(abort);
  announce(engine, { type: 'task', phase: 'started', state });
  const run = async (): Promise<unknown> => resultOf(ctx, await task._code!(ctx), true);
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
