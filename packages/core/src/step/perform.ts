import { fail } from '../base/errors.js';
import { evaluate, isFunction, isPromise, NONE } from '../base/values.js';
import { join, type Route } from '../route/route.js';
import { checkDelay, isSystem } from '../tree/checks.js';
import { choiceOf, find, type Move } from '../tree/move.js';
import type { Callback, Node } from '../tree/node.js';
import { resultOf } from './callbacks.js';
import { Context } from './context.js';
import {
  afterCommit,
  copyData,
  type Data,
  orderTimer,
  type Step,
  type TimerOrder,
} from './step.js';

// Performs a route on a step: `leave`, then `arrive`, then `greet`.

/** A context for code of `node`, which is to blame if the step now fails. */
export function contextOf(step: Step, node: Node): Context {
  step.culprit = node;
  return new Context(step, node);
}

export function runHook(step: Step, node: Node, hook: Callback): void {
  const ctx = contextOf(step, node);
  ctx.mayUpdate = true;
  const returned = hook(ctx);
  if (isPromise(returned)) outlive(ctx, returned);
  else resultOf(ctx, returned);
}

/** An async hook is not awaited. What it does later is tied to the visit that it began in. */
function outlive(ctx: Context, promise: PromiseLike<unknown>): void {
  const { host } = ctx.step;
  afterCommit(ctx.step, () => (ctx.visit ??= host.visitOf(ctx.node)));
  promise
    .then((returned) => resultOf(ctx, returned))
    .then(undefined, (error) => host.report(error));
}

/** Runs exit hooks. */
export function leave(step: Step, { exits }: Route): void {
  for (let i = 0; i < exits.length; i++) {
    const node = exits[i]!;
    if (node.onExit) runHook(step, node, node.onExit);
  }
  if (step.timers) bequeathTimers(step.timers, exits);
}

/** A timer that the step has given to an exited state passes to its parent. */
function bequeathTimers(orders: TimerOrder[], exits: readonly Node[]): void {
  for (const order of orders) {
    while (exits.includes(order.owner)) order.owner = order.owner.parent!;
  }
}

/** Makes the new states' data and follows their choices. Returns the route as it turned out. */
export function arrive(step: Step, route: Route, saved?: Data): Route {
  const { passage } = step;
  for (let done = 0; ; route = route.choose(choose(step, route.chooser))) {
    step.configuration = route.to;
    step.passage = join(passage, route);
    if (route.keepsData) done = createData(step, route, done, saved);
    if (!route.chooser) return route;
  }
}

/** Gives data to a route's entries, but for the first `done`. Returns how many are done then. */
function createData(step: Step, route: Route, done: number, saved?: Data): number {
  const { entries } = route;
  const data = done ? step.data : copyData(step, route.keepsData!);
  step.editedData = true;
  for (; done < entries.length; done++) {
    const node = entries[done]!;
    const { name } = node;
    if (!node.holdsData) continue;
    data[name] =
      saved && Object.hasOwn(saved, name)
        ? saved[name]
        : evaluate(node.data, contextOf(step, node));
  }
  return done;
}

function choose(step: Step, chooser: Node): Move {
  const { history, parent, initial } = chooser;
  const memory =
    history &&
    (new Map(step.passage.memories).get(parent!.name) ?? step.host.history?.get(parent!.name));
  if (memory) {
    const isChild = (name: string): boolean => find(chooser, name).parent === parent;
    return choiceOf(chooser, history === 'deep' ? memory : memory.filter(isChild));
  }
  return isFunction(initial)
    ? choiceOf(chooser, initial(contextOf(step, chooser)))
    : ((initial as Move | undefined) ?? choiceOf(chooser, NONE));
}

/** Runs entry hooks, and notes what the route has completed. */
export function greet(step: Step, route: Route): void {
  const { entries } = route;
  for (let i = 0; i < entries.length; i++) {
    const node = entries[i]!;
    if (node.onEnter) runHook(step, node, node.onEnter);
  }
  if (step.completed.length || route.completes.length) noteCompletions(step, route);
  step.cargo = undefined;
  step.unsettled = true;
}

function noteCompletions(step: Step, { exits, completes }: Route): void {
  step.completed = [...step.completed.filter((node) => !exits.includes(node)), ...completes];
}

/** Stages the `after` and `idle` timers that start now, while a bad delay can still fail the step. */
export function stageTimers(step: Step): void {
  const { configuration } = step;
  const { starts } = step.passage;
  const stage = (owner: Node, kind: 'after' | 'idle'): void =>
    owner[kind].forEach((key, index) => {
      const delay = checkDelay(owner.name, evaluate(key.delay, contextOf(step, owner)));
      const message = { type: `$${kind}`, state: owner.name, index };
      orderTimer(step, { owner, delay, key, timer: { message } });
    });

  for (const { owner, delay } of step.timers ?? NONE) {
    if (delay < Infinity && !configuration.has(owner)) {
      fail('INACTIVE_STATE', owner.name, 'it must be active to own a timer.');
    }
  }
  if (step.origin?.timers) return;
  for (const node of starts) stage(node, 'after');
  for (const node of isSystem(step.message.type) ? starts : configuration.idlers) {
    stage(node, 'idle');
  }
}
