import { isFunction, isPromise, nameOf } from '../base/values.js';
import { resultOf } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import { startsAfresh, type Step } from '../step/step.js';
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
  const plugin = pluginOf(node);
  const visit = engine._visitOf(node);
  const context = (resumed?: boolean): Context =>
    Object.assign(new Context(step, node), { _visit: visit, resumed });
  const startEach = <T>(
    field: 'effect' | 'task',
    list: readonly T[],
    start: (engine: Engine, member: T, ctx: Context, visit: Scope) => void,
  ): void =>
    list.forEach((member, index) => {
      const work = { state: node.name, field, index };
      const resumed = !startsAfresh(step, work);
      if (!engine._options.passive)
        attempt(engine, () => start(engine, member, context(resumed), visit), node);
      else if (!resumed) visit._unstarted.push(work);
    });

  if (plugin) attempt(engine, () => plugin._start(engine, context()), node);
  startEach('effect', node._effects, startEffect);
  startEach('task', node._tasks, startTask);
}

export function startEffect(engine: Engine, effect: Callback, ctx: Context, visit: Scope): void {
  const explain = (phase: string): void =>
    engine._explain?.('effects', { state: ctx._node.name, phase, label: nameOf(effect, 'effect') });
  const hold = (cleanup: unknown): void => {
    if (isFunction(cleanup)) visit._releases.add(() => attempt(engine, cleanup));
    // An async effect may come to its cleanup after the visit is over.
    if (visit._ended) visit._end();
    resultOf(ctx, cleanup);
  };
  explain('started');
  const returned = effect(ctx);
  visit._releases.add(() => explain('released'));
  if (!isPromise(returned)) hold(returned);
  else returned.then(hold).then(undefined, (error) => engine._report(error));
}
