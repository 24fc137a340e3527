import type { Asked, Message } from '@treestate/core';
import { type GraphHandler, type GraphState, keysFor } from '../../graph/index.js';
import type { ChartEdge } from '../../layout/chart.js';

/** A way out of a state: an edge, or with none, a function whose targets are not declared. */
export interface Way {
  readonly source: GraphState;
  readonly handler: GraphHandler;
  readonly edge?: ChartEdge;
}

/** For each kind of trigger, its name in a step's `asked`, and the type of the message that it takes. */
const TRIGGERS = {
  always: ['always', undefined],
  after: ['after', '$after'],
  idle: ['idle', '$idle'],
  task: ['task', '$task'],
  taskDone: ['task.onDone', '$task'],
  taskError: ['task.onError', '$error'],
  snapshot: ['onSnapshot', '$snapshot'],
  done: ['onDone', '$done'],
  error: ['onError', '$error'],
} as const;

/** An error's message does not say which task of a list it came from, but their events do. */
export interface Tasks {
  hasFailed(state: string, index: number | undefined): boolean;
}

/** Whether a message is one that sets a way off. */
export function answers(
  { source, handler: { trigger } }: Way,
  message: Message,
  tasks: Tasks,
): boolean {
  const { type, index } = message as Message & { index?: number };
  if (trigger.kind === 'message') return type[0] !== '$' && keysFor(type).includes(trigger.type);
  if (TRIGGERS[trigger.kind][1] !== type) return false;
  if (!('index' in trigger)) return true;
  return trigger.kind === 'taskError'
    ? tasks.hasFailed(source.name, trigger.index)
    : trigger.index === index;
}

/** Whether a way is the handler that a step asked. */
export function isAsked(asked: Asked, way: Way, message: Message, tasks: Tasks): boolean {
  const { kind } = way.handler.trigger;
  const isOneOfMany = /^(after|idle|task)/.test(kind);
  const unwrapped = { ...way, source: { ...way.source, isWrapped: false } };
  return mayBeAmong([asked], unwrapped) && (!isOneOfMany || answers(way, message, tasks));
}

/** Whether a way can be one of the handlers that a step took. */
export function mayBeAmong(taken: readonly Asked[], { source, handler }: Way): boolean {
  const own = taken.filter(({ state }) => state === source.name);
  if (!own.length || source.isWrapped) return own.length > 0;

  const { trigger } = handler;
  const name = trigger.kind === 'message' ? trigger.type : TRIGGERS[trigger.kind][0];
  const entries = own.filter((each) => each.trigger === name);
  // A timer or a task has one handler, and its message says which it is.
  if (!entries.length || /^(after|idle|task)$/.test(trigger.kind)) return entries.length > 0;
  const alternatives = source.handlers.filter((each) => each.trigger === trigger);
  return entries.some(({ index }) => alternatives[index] === handler);
}
