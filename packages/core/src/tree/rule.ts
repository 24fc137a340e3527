import { fail } from '../base/errors.js';
import { EMPTY, isFunction, listOf, NONE } from '../base/values.js';
import type { HandlerDefinition, HandlerFields, StateDefinition } from '../types/tree.js';
import { checkDelay, checkFields, ensure, isSystem } from './checks.js';
import { find, type Move, moveFrom } from './move.js';
import { type Callback, contains, type Node } from './node.js';

/** One alternative of a handler. Every way of writing a handler becomes a list of these. */
export interface Rule {
  readonly _state: Node;
  /** Rules are asked in ascending rank: children before their parent, then in definition order. */
  _rank: number;
  /** As it was written, and where: its key in `on` or its field, and its place in that list. */
  readonly _fields: HandlerFields;
  readonly _trigger: string;
  readonly _index: number;
  /** Whether it belongs to `always`. */
  readonly _automatic: boolean;
  /** Whether it is an `always` that has nothing to do while its targets are active. */
  readonly _redirects: boolean;
  readonly _when: Callback | undefined;
  readonly _can: Callback | undefined;
  /** A transition's `run`, or a handler function. */
  readonly _code: Callback | undefined;
  /** Whether `_code` is a handler function, whose result says what happens. */
  readonly _decides: boolean;
  readonly _move: Move | undefined;
  readonly _input: Callback | undefined;
  readonly _inputs: Callback<object> | undefined;
  readonly _targets: readonly Node[] | undefined;
  readonly _timeout: number | undefined;
  readonly _delay: number | Callback<number> | undefined;
}

/** Turns fields that are known to be well formed into a rule. */
export function ruleOf(
  state: Node,
  fields: HandlerFields,
  trigger: string,
  index = 0,
  automatic?: boolean,
): Rule {
  const move = fields.to === undefined ? fields.to : moveFrom(state, fields.to, fields.reenter);
  const isAbove = (target: Node): boolean => target !== state && contains(target, state);
  return {
    _state: state,
    _rank: state._closed,
    _fields: fields,
    _trigger: trigger,
    _index: index,
    _automatic: automatic,
    _redirects: automatic && move && !fields.reenter && !move._targets.some(isAbove),
    _when: fields.when,
    _can: fields.can,
    _code: fields.handle ?? fields.run,
    _decides: !!fields.handle,
    _move: move,
    _input: fields.input,
    _inputs: fields.inputs,
    _targets: fields.targets && listOf(fields.targets).map((name) => find(state, name)),
    _timeout: fields.timeout,
    _delay: fields.delay,
  } as Rule;
}

/** A bare target in a task's `onDone` is given the task's value. */
const outputOf = (ctx: { output: unknown }): unknown => ctx.output;

/** Checks the handlers in a state's `field`, and flattens them. In `on`, `trigger` is their key. */
export function rulesOf(
  state: Node,
  handlers: HandlerDefinition | readonly HandlerDefinition[] | undefined,
  field: string,
  trigger: string = field,
): readonly Rule[] {
  const timed = field === 'after' || field === 'idle';
  return listOf(handlers).map((handler, index) => {
    const fields = (
      typeof handler === 'string'
        ? { to: handler, input: field === 'task.onDone' ? outputOf : undefined }
        : isFunction(handler)
          ? { handle: handler }
          : handler
    ) as HandlerFields;
    const own = fields?.handle ? 'handle targets can timeout' : 'to run input inputs reenter';
    checkFields(state.name, fields, `${own} when label description${timed ? ' delay' : ''}`);
    if (timed && !isFunction(fields.delay)) checkDelay(state.name, fields.delay);
    checkDelay(state.name, fields.timeout ?? 0);
    ensure(
      fields.to !== undefined || (fields.input ?? fields.inputs ?? fields.reenter) === undefined,
      state.name,
      'to',
    );
    return ruleOf(state, fields, trigger, index, field === 'always');
  });
}

/**
 * Checks a state's `on`, and returns what finds its rules for a message: those of the exact type,
 * then those of each `'prefix.*'` that it begins with, longest first, and last those of `'*'`.
 */
export function rulesByType(
  state: Node,
  on: StateDefinition['on'],
): (type: string) => readonly Rule[] {
  const exact = new Map<string, readonly Rule[]>();
  const wildcards: Rule[] = [];
  for (const [key, handlers] of Object.entries(on ?? EMPTY)) {
    if (isSystem(key)) fail('RESERVED_NAME', state.name, key);
    const rules = rulesOf(state, handlers, 'on', key);
    if (/(^|\.)\*$/.test(key)) wildcards.push(...rules);
    else exact.set(key, rules);
  }
  wildcards.sort((a, b) => b._trigger.length - a._trigger.length);
  return (type) => [
    ...(exact.get(type) ?? NONE),
    ...wildcards.filter((rule) => type.startsWith(rule._trigger.slice(0, -1))),
  ];
}
