import { type Mutable, nameOf } from '../base/values.js';
import type { Callback } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Asked } from '../types/events.js';
import type { Outcome, Refusal } from '../types/outcome.js';
import type { Step } from './step.js';

/** What has become of a step's message so far, and why. */
export interface Verdict {
  _status: Outcome['status'];
  _handledBy: string | undefined;
  _refusedBy: Refusal[] | undefined;
  /** What a nested machine made of the message, if it did not simply handle it. */
  _relayed: Partial<Outcome> | undefined;
  /** Kept only while someone observes. */
  _asked: Mutable<Asked>[] | undefined;
}

export const createVerdict = (): Verdict => ({
  _status: 'unhandled',
  _handledBy: undefined,
  _refusedBy: undefined,
  _relayed: undefined,
  _asked: undefined,
});

/** A guard that is made of others may say which of them settled its last answer. */
export type NamedGuard = Callback & { _decidedBy?: string };

/** A rule's state, and the name of its guard if that has one. */
export function refusalOf(rule: Rule, decided?: boolean): Refusal {
  const guard = (decided && (rule._when as NamedGuard)?._decidedBy) || nameOf(rule._when, 'when');
  return { state: rule._state.name, ...(guard && { guard }) };
}

/** Lists a rule as asked. Unless `noteAnswer` follows, it has thrown. */
export function noteQuestion(step: Step, rule: Rule): void {
  step._verdict._asked?.push({
    ...refusalOf(rule),
    trigger: rule._trigger,
    index: rule._index,
    verdict: 'threw',
  });
}

/** Questions nest where one handler runs others, so the answer is to the last that is open. */
export function noteAnswer(step: Step, rule: Rule, verdict: Asked['verdict']): void {
  const question = step._verdict._asked?.findLast((each) => each.verdict === 'threw');
  if (question) Object.assign(question, refusalOf(rule, true), { verdict });
}
