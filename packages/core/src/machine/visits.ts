import { isFunction, isPromise } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { Step } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Engine } from './engine.js';
import { announce } from './observers.js';
import { raise } from './raise.js';

export function endVisits(engine: Engine, nodes: readonly Node[]): void {
  for (const node of nodes) {
    engine.visits?.get(node)?.end();
    engine.visits?.delete(node);
  }
}

/** Starts what a state holds for as long as it is active. `step` has committed. */
export function startVisit(step: Step, node: Node): void {
  const { host: engine, origin } = step;
  const { machine, task } = node;
  const effect = node.config.effect as Callback | undefined;
  const visit = engine.visitOf(node);
  const context = (): Context =>
    Object.assign(new Context(step, node), { visit, resumed: !!origin?.active });

  if (machine) engine.guard(() => machine.attach(context(), origin?.children?.[node.name]), node);
  if (engine.options.passive) return;
  if (effect) {
    engine.guard(() => {
      const ctx = context();
      const hold = (cleanup: unknown): void => {
        if (isFunction(cleanup)) visit.releases.add(() => engine.guard(cleanup));
        // An async effect may come to its cleanup after the visit is over.
        if (visit.ended) visit.release();
        resultOf(ctx, cleanup);
      };
      const returned = effect(ctx);
      if (!isPromise(returned)) hold(returned);
      else returned.then(hold).then(undefined, (error) => engine.report(error));
    }, node);
  }
  if (task) startTask(engine, task, context(), visit);
}

function startTask(engine: Engine, task: Rule, ctx: Context, visit: Scope): void {
  const { node } = ctx;
  const state = node.name;
  const abort = (): void => announce(engine, { type: 'task', phase: 'aborted', state });
  /** Whether the task's visit was still going when it settled. */
  const settle = (phase: 'done' | 'failed'): boolean => {
    if (visit.ended) return false;
    visit.releases.delete(abort);
    announce(engine, { type: 'task', phase, state });
    return true;
  };

  visit.releases.add(abort);
  announce(engine, { type: 'task', phase: 'started', state });
  const run = async (): Promise<unknown> => resultOf(ctx, await task.code!(ctx), true);
  run().then(
    (result) => {
      if (!settle('done') || !result) return;
      const message = { type: '$task', state };
      const rules = [{ ...task, code: () => result }];
      engine.post({ message, rules }, visit);
    },
    (error) => {
      if (settle('failed')) raise(engine, node, error, undefined, node.onTaskError);
    },
  );
}
