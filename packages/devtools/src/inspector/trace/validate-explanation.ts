import { ORIGINS, SENT_KINDS, VERDICTS, WORK_KINDS } from '../protocol/explanation.js';
import { type Check, fields, listOf, number, oneOf, optional, text, that } from './checks.js';

const MAX_ITEMS = 1000;

// Some files have `null` for a Map's key that JSON cannot hold, such as `Infinity`.
const key = that('a key', (value) => value === null || /^(string|number)$/.test(typeof value));
const change = fields({ kind: oneOf(['added', 'removed', 'changed']), path: listOf(key) });

export const changesCheck: Check = listOf(change, MAX_ITEMS);
export const diffCheck: Check = fields({ changes: changesCheck, more: oneOf([true, false]) });

export const spotFields = (state: Check, edge: Check): Record<string, Check> => ({
  state,
  edges: listOf(edge),
  note: optional(number),
});

export const questionCheck = (state: Check, edge: Check): Check =>
  fields({
    ...spotFields(state, edge),
    trigger: text,
    index: number,
    guard: optional(text),
    verdict: oneOf(VERDICTS),
  });

/** `state` and `edge` check references to the chart of the step's machine. */
export function explanationCheck(state: Check, edge: Check): Check {
  const some = (check: Check): Check => optional(listOf(check, MAX_ITEMS));
  const work = fields({
    kind: oneOf(WORK_KINDS),
    state: text,
    label: text,
    machine: optional(text),
  });
  return fields({
    origin: optional(oneOf(ORIGINS)),
    sender: optional(text),
    asked: some(questionCheck(state, edge)),
    handledIn: some(text),
    suggestion: optional(text),
    stack: some(text),
    thrownBy: optional(fields({ state, callback: text })),
    isFatal: optional(oneOf([true, false])),
    rolledBack: optional(diffCheck),
    task: optional(fields({ label: text })),
    started: some(work),
    cancelled: some(work),
    sent: some(fields({ kind: oneOf(SENT_KINDS), to: optional(text) })),
  });
}
