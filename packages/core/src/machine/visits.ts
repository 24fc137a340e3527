import { isFunction, isPromise, nameOf } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import type { Step } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { Engine } from './engine.js';
import { pluginOf } from './nesting.js';
import { attempt } from './raise.js';
import { startTask } from './tasks.js';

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
  const explain = (phase: string): void =>
    engine._explain?.('effects', { state: ctx._node.name, phase, label: nameOf(effect, 'effect') });
  const hold = (cleanup: unknown): void => {
    if (isFunction(cleanup)) visit._releases.add(() => attempt(engine, cleanup));
    // An async effect may come to its cleanup after the visit is over.
    if (visit._ended) visit._release();
    resultOf(ctx, cleanup);
  };
  explain('started');
  const returned = effect(ctx);
  visit._releases.add(() => explain('released'));
  if (!isPromise(returned)) hold(returned);
  else returned.then(hold).then(undefined, (error) => engine._report(error));
}
