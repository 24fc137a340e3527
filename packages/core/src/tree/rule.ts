import { isFunction, listOf, NONE } from '../base/values.js';
import type { HandlerDefinition, HandlerFields, StateDefinition } from '../types/tree.js';
import { checkDelay, checkFields, ensure } from './checks.js';
import { find, type Move, moveFrom } from './move.js';
import type { Callback, Node } from './node.js';

/** One alternative of a handler. Every way of writing a handler becomes a list of these. */
export interface Rule {
  readonly _state: Node;
  /** Rules are asked in ascending rank: children before their parent, then in definition order. */
  _rank: number;
  /** Whether it belongs to `always`. */
  readonly _automatic: boolean;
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
export function ruleOf(state: Node, fields: HandlerFields, automatic = false): Rule {
  const { to, handle } = fields;
  return {
    _state: state,
    _rank: state._closed,
    _automatic: automatic,
    _when: fields.when,
    _can: fields.can,
    _code: handle ?? fields.run,
    _decides: !!handle,
    _move: to === undefined ? to : moveFrom(state, to, fields.reenter),
    _input: fields.input,
    _inputs: fields.inputs,
    _targets: fields.targets && listOf(fields.targets).map((name) => find(state, name)),
    _timeout: fields.timeout,
    _delay: fields.delay,
  } as Rule;
}

/** Checks the handler in a state's `field`, and flattens it. */
export function rulesOf(
  state: Node,
  handlers: HandlerDefinition | readonly HandlerDefinition[] | undefined,
  field?: keyof StateDefinition,
): readonly Rule[] {
  const { name } = state;
  const timed = field === 'after' || field === 'idle';
  return listOf(handlers).map((handler) => {
    const fields = (
      typeof handler === 'string'
        ? { to: handler }
        : isFunction(handler)
          ? { handle: handler }
          : handler
    ) as HandlerFields;
    const own = fields?.handle ? 'handle targets can timeout' : 'to run input inputs reenter';
    checkFields(name, fields, `${own} when label${timed ? ' delay' : ''}`);
    if (timed && !isFunction(fields.delay)) checkDelay(name, fields.delay);
    checkDelay(name, fields.timeout ?? 0);
    ensure(
      fields.to !== undefined || (fields.input ?? fields.inputs ?? fields.reenter) === undefined,
      name,
      'to',
    );
    return ruleOf(state, fields, field === 'always');
  });
}

/** A state's own rules for a message: the exact handler, then `'*'`. */
export const rulesOn = (node: Node, type: string): readonly Rule[] => [
  ...(node._on.get(type) ?? NONE),
  ...node._wildcards,
];
