import type { HandlerDefinition, HandlerFields, StateDefinition, Tree } from '@treestate/core';
import { listOf, nameOf } from './fields.js';
import type { GraphHandler, Trigger } from './graph.js';
import { destinationsOf, keysReturnedBy, mentions } from './source/read-source.js';

type Handlers = HandlerDefinition | readonly HandlerDefinition[] | undefined;

/** A state's handlers and tasks, one for each alternative. */
export function handlersOf(config: StateDefinition, tree: Tree): GraphHandler[] {
  const alternatives = (trigger: Trigger, handlers: Handlers, field: string): GraphHandler[] =>
    listOf(handlers).map((handler) => describeHandler(trigger, fieldsOf(handler), field, tree));

  const timed = (kind: 'after' | 'idle'): GraphHandler[] =>
    listOf(config[kind]).flatMap((fields, index) =>
      alternatives({ kind, index, delay: delayOf(fields.delay) }, fields, kind),
    );

  const tasks = listOf(config.task).flatMap((task, at) => {
    const place = Array.isArray(config.task) && { index: at };
    const { onDone, onError, ...fields } = fieldsOf(task);
    // What `run` returns is a value for `onDone`, so it makes no move itself.
    const work = fields.run ? { ...fields, handle: fields.run, targets: [] } : fields;
    return [
      ...alternatives({ kind: 'task', ...place }, work, fields.run ? 'run' : 'task'),
      ...alternatives({ kind: 'taskDone', ...place }, onDone, 'onDone'),
      ...alternatives({ kind: 'taskError', ...place }, onError, 'onError'),
    ];
  });

  return [
    ...alternatives({ kind: 'always' }, config.always, 'always'),
    ...tasks,
    ...Object.entries(config.on ?? {}).flatMap(([type, handlers]) =>
      alternatives({ kind: 'message', type }, handlers, type),
    ),
    ...timed('after'),
    ...timed('idle'),
    ...alternatives({ kind: 'snapshot' }, config.onSnapshot, 'onSnapshot'),
    ...alternatives({ kind: 'done' }, config.onDone, 'onDone'),
    ...alternatives({ kind: 'error' }, config.onError, 'onError'),
  ];
}

function fieldsOf(handler: HandlerDefinition): HandlerFields {
  if (typeof handler === 'string') return { to: handler };
  return typeof handler === 'function' ? { handle: handler } : handler;
}

function describeHandler(
  trigger: Trigger,
  fields: HandlerFields,
  field: string,
  tree: Tree,
): GraphHandler {
  const { handle, targets } = fields;
  const read = handle && !targets ? destinationsOf(handle) : undefined;
  const likely = read?.names.filter((name) => tree.states.has(name));
  return {
    trigger,
    kind: !handle ? 'transition' : targets ? 'declared' : 'undeclared',
    targets: likely ?? [...new Set(listOf(targets ?? fields.to))],
    hasUnknownTargets: !!read && (read.hasOthers || likely!.length < read.names.length),
    guard: nameOf(fields.when, 'when'),
    action: nameOf(handle, 'handle', field) ?? nameOf(fields.run, 'run'),
    label: fields.label,
    description: fields.description,
    reenter: fields.reenter,
    inputs: inputsOf(fields),
  };
}

function inputsOf({ handle, inputs }: HandlerFields): GraphHandler['inputs'] {
  if (inputs) return keysReturnedBy(inputs) ?? 'unknown';
  // A function that does not call `goTo` itself leaves the whole move to code that is not seen.
  return handle && (mentions(handle, 'inputs') || !mentions(handle, 'goTo')) ? 'unknown' : [];
}

function delayOf(delay: HandlerFields['delay']): number | string {
  if (typeof delay !== 'number') return nameOf(delay, 'delay') ?? '';
  return Number.isFinite(delay) ? delay : String(delay);
}
