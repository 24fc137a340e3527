import { passes } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import { createStep } from '../step/step.js';
import { refusalOf } from '../step/verdict.js';
import { toMessage } from '../tree/checks.js';
import { contains, type Node } from '../tree/node.js';
import type { Asked } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { MessageOf, Schema, Sendable } from '../types/schema.js';
import { engineOf } from './handle.js';
import { hasEnded } from './snapshot.js';

/**
 * What each guard of a machine's own states would say to a message, in the order that a step would
 * ask. Like `can`, it runs nothing else. A guard that throws gets the verdict `threw`, and its
 * error is not reported.
 *
 * @example
 * askGuards(machine, 'pay'); // [{ state: 'cart', guard: 'hasItems', verdict: 'refused', … }]
 */
export function askGuards<S extends Schema>(
  machine: Machine<S>,
  message: Sendable<MessageOf<S>>,
): Asked[] {
  const engine = engineOf(machine, 'askGuards');
  const step = createStep(engine, { _message: toMessage(message) });
  const asked: Asked[] = [];
  const takers: Node[] = [];
  if (hasEnded(engine._status)) return asked;

  for (const rule of engine._configuration._rulesFor(step._message.type)) {
    const { _state: state, _trigger: trigger, _index: index } = rule;
    const isOwn = Object.hasOwn(state.config.on ?? {}, trigger);
    if (!isOwn || takers.some((taker) => contains(state, taker))) continue;
    const allows = (guard: typeof rule._when): boolean =>
      !guard || passes(guard, new Context(step, state));
    try {
      const verdict = allows(rule._when) && allows(rule._can) ? 'taken' : 'refused';
      asked.push({ ...refusalOf(rule, true), trigger, index, verdict });
      // A function may yet decline, and leave the message to the next handler.
      if (verdict === 'taken' && !rule._decides) takers.push(state);
    } catch {
      return [...asked, { ...refusalOf(rule), trigger, index, verdict: 'threw' }];
    }
  }
  return asked;
}
