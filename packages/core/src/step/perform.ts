import { fail } from '../errors.js';
import { checkDelay, isSystem } from '../tree/checks.js';
import { choiceOf, find, type Move } from '../tree/move.js';
import type { Callback, Node } from '../tree/node.js';
import { evaluate, isFunction, isPromise, NONE } from '../util.js';
import { resultOf } from './callbacks.js';
import { Context } from './context.js';
import type { Data } from './draft.js';
import { join, type Route } from './route.js';
import type { Step } from './step.js';

// Performs a route on a step's draft: `leave`, then `arrive`, then `greet`.

/** A context for code of `node`, which is to blame if the step now fails. */
export function contextOf(step: Step, node: Node): Context {
  step.culprit = node;
  return new Context(step, node);
}

export function runHook(step: Step, node: Node, hook: Callback): void {
  const ctx = contextOf(step, node);
  const returned = hook(ctx);
  if (isPromise(returned)) outlive(ctx, returned);
  else if (returned || ctx.calledGoTo) resultOf(ctx, returned);
}

/** An async hook is not awaited. What it does later is tied to the visit that it began in. */
function outlive(ctx: Context, promise: PromiseLike<unknown>): void {
  const { host } = ctx.draft;
  ctx.draft.afterCommit(() => (ctx.visit ??= host.visitOf(ctx.node)));
  promise
    .then((returned) => resultOf(ctx, returned))
    .then(undefined, (error) => host.report(error));
}

/** Runs exit hooks. A timer that the step has given to an exited state passes to its parent. */
export function leave(step: Step, { exits }: Route): void {
  for (let i = 0; i < exits.length; i++) {
    const node = exits[i]!;
    if (node.onExit) runHook(step, node, node.onExit);
  }
  for (const order of step.timers ?? NONE) {
    while (exits.includes(order.owner)) order.owner = order.owner.parent!;
  }
}

/** Makes the new states' data and follows their choices. Returns the route as it turned out. */
export function arrive(step: Step, route: Route, savedData?: Data): Route {
  const { passage, data: old } = step;
  let done = 0;
  let data: Data | undefined;
  for (;;) {
    step.configuration = route.to;
    step.passage = join(passage, route);
    const { entries, keepsData, chooser } = route;
    if (keepsData) {
      if (!data) {
        step.data = data = {};
        step.editedData = true;
        for (const name of keepsData) data[name] = old[name];
      }
      for (; done < entries.length; done++) {
        const node = entries[done]!;
        if (!node.holdsData) continue;
        data[node.name] =
          savedData && Object.hasOwn(savedData, node.name)
            ? savedData[node.name]
            : evaluate(node.data, contextOf(step, node));
      }
    }
    if (!chooser) return route;
    route = route.choose(choose(step, chooser));
  }
}

function choose(step: Step, chooser: Node): Move {
  const { history, parent, initial } = chooser;
  const memory =
    history &&
    (step.passage.memories.findLast(([name]) => name === parent!.name)?.[1] ??
      step.host.history?.get(parent!.name));
  if (memory) {
    const isChild = (name: string): boolean => find(chooser, name).parent === parent;
    return choiceOf(chooser, history === 'deep' ? memory : memory.filter(isChild));
  }
  return isFunction(initial)
    ? choiceOf(chooser, initial(contextOf(step, chooser)))
    : ((initial as Move | undefined) ?? choiceOf(chooser, NONE));
}

/** Runs entry hooks, and notes what the route has completed. */
export function greet(step: Step, { entries, exits, completes }: Route): void {
  for (let i = 0; i < entries.length; i++) {
    const node = entries[i]!;
    if (node.onEnter) runHook(step, node, node.onEnter);
  }
  if (step.completed.length || completes.length) {
    step.completed = [...step.completed.filter((node) => !exits.includes(node)), ...completes];
  }
  step.inputs = undefined;
  step.edits++;
}

/** Stages the `after` and `idle` timers that start now, while a bad delay can still fail the step. */
export function stageTimers(step: Step): void {
  const { configuration } = step;
  const { starts } = step.passage;
  const stage = (node: Node, kind: 'after' | 'idle'): void =>
    node[kind].forEach((rule, index) => {
      const delay = checkDelay(node.name, evaluate(rule.delay, contextOf(step, node)));
      const message = { type: `$${kind}`, state: node.name, index };
      step.schedule(node, delay, rule, { message });
    });

  for (const { owner, delay } of step.timers ?? NONE) {
    if (delay < Infinity && !configuration.has(owner)) {
      fail('INACTIVE_STATE', owner.name, 'it must be active to own a timer.');
    }
  }
  if (step.hasSavedTimers) return;
  for (const node of starts) stage(node, 'after');
  for (const node of isSystem(step.message.type) ? starts : configuration.idlers) {
    stage(node, 'idle');
  }
}
