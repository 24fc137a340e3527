import { isFunction, listOf, NONE } from '../base/values.js';
import type { HandlerDefinition, HandlerFields, StateDefinition } from '../types/tree.js';
import { checkDelay, checkFields, ensure } from './checks.js';
import { find, type Move, moveFrom } from './move.js';
import type { Callback, Node } from './node.js';

/** One alternative of a handler. Every way of writing a handler becomes a list of these. */
export interface Rule {
  readonly state: Node;
  /** Rules are asked in ascending rank: children before their parent, then in definition order. */
  rank: number;
  /** Whether it belongs to `always`. */
  readonly automatic: boolean;
  readonly when: Callback | undefined;
  readonly can: Callback | undefined;
  /** A transition's `run`, or a handler function. */
  readonly code: Callback | undefined;
  /** Whether `code` is a handler function, whose result says what happens. */
  readonly decides: boolean;
  readonly move: Move | undefined;
  readonly input: Callback | undefined;
  readonly inputs: Callback<object> | undefined;
  readonly targets: readonly Node[] | undefined;
  readonly timeout: number | undefined;
  readonly delay: number | Callback<number> | undefined;
}

/** Turns fields that are known to be well formed into a rule. */
export function ruleOf(state: Node, fields: HandlerFields, automatic = false): Rule {
  const { to, handle } = fields;
  return {
    state,
    rank: state.closed,
    automatic,
    when: fields.when,
    can: fields.can,
    code: handle ?? fields.run,
    decides: !!handle,
    move: to === undefined ? to : moveFrom(state, to, fields.reenter),
    input: fields.input,
    inputs: fields.inputs,
    targets: fields.targets && listOf(fields.targets).map((name) => find(state, name)),
    timeout: fields.timeout,
    delay: fields.delay,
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
      'input, inputs and reenter need a target. Add to.',
    );
    return ruleOf(state, fields, field === 'always');
  });
}

/** A state's own rules for a message: the exact handler, then `'*'`. */
export const rulesOn = ({ on }: Node, type: string): readonly Rule[] =>
  on.get(type) ?? on.get('*') ?? NONE;
