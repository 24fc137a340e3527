import { evaluate, NONE } from '../base/values.js';
import { Context } from '../step/context.js';
import type { Scope } from '../step/scope.js';
import { createStep, retire } from '../step/step.js';
import type { Node } from '../tree/node.js';
import type { TaskRule } from '../tree/task.js';
import type { HandlerContext } from '../types/context.js';
import type { Machine } from '../types/machine.js';
import type { AnySchema } from '../types/schema.js';
import type { Engine } from './engine.js';
import { engineOf } from './handle.js';
import { withNested } from './nesting.js';
import { startTask } from './tasks.js';

/** A task of an active state that a passive machine has not started. */
export interface WaitingTask {
  /** The machine that was asked, or one nested in it. */
  readonly machine: Machine;
  readonly state: string;
  /** Its place in the state's list of tasks. A state's only task is at 0. */
  readonly index: number;
  /** It may have begun before the machine was resumed. The task sees this as `ctx.resumed`. */
  readonly resumed: boolean;
  /**
   * Starts it, unless it has been started or its state has been left. A checkpoint counts it as
   * begun from now on, but its code waits for `ready`, so that the checkpoint can be stored first.
   * If `ready` rejects, the task fails with that error.
   */
  start(ready?: PromiseLike<unknown>): void;
  /** Starts it with other code in place of its own, as a test does to say how it ends. */
  startWith(code: (ctx: HandlerContext<AnySchema>) => unknown): void;
}

const started = /* @__PURE__ */ new WeakMap<Scope, readonly TaskRule[]>();

/**
 * The tasks that a passive machine, and those nested in it, would be running if it were not passive.
 *
 * @example
 * const machine = createMachine(order, { from: load(order, text), passive: true }).start();
 * for (const task of waitingTasks(machine)) task.start();
 */
export function waitingTasks(machine: Machine): WaitingTask[] {
  return withNested(engineOf(machine, 'waitingTasks'))
    .filter((engine) => engine._options.passive)
    .flatMap((engine) =>
      engine._configuration._nodes.flatMap((node) => {
        const visit = engine._visits?.get(node);
        return visit ? waitingIn(engine, node, visit) : [];
      }),
    );
}

function waitingIn(engine: Engine, node: Node, visit: Scope): WaitingTask[] {
  const isWaiting = (task: TaskRule): boolean =>
    !visit._ended && !started.get(visit)?.includes(task);
  const placeInUnstarted = (task: TaskRule): number =>
    visit._unstarted.findIndex(({ field, index }) => field === 'task' && index === task._index);

  return node._tasks.filter(isWaiting).map((task) => {
    const resumed = placeInUnstarted(task) < 0;
    const begin = (code: unknown, ready?: PromiseLike<unknown>): void => {
      if (!isWaiting(task)) return;
      started.set(visit, [...(started.get(visit) ?? NONE), task]);
      if (!resumed) visit._unstarted.splice(placeInUnstarted(task), 1);

      const step = createStep(engine, { _message: { type: '$start' } });
      const ctx = Object.assign(new Context(step, node), { _visit: visit, resumed });
      step._committed = engine;
      retire(step);
      const run = async (): Promise<unknown> => {
        await ready;
        return visit._ended ? undefined : evaluate(code, ctx);
      };
      startTask(engine, { ...task, _code: run }, ctx, visit);
    };
    return {
      machine: engine._handle,
      state: node.name,
      index: task._index,
      resumed,
      start: (ready) => begin(task._code, ready),
      startWith: (code) => begin(code),
    };
  });
}
