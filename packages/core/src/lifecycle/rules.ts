import { quote } from '../base/text.js';
import { isObject, listOf } from '../base/values.js';
import { checkFields, checkState, ensure } from './checks.js';
import type { Definition, LifecycleRule, StatusChange } from './definition-types.js';
import { pastTenseOf } from './past-tense.js';

const PHASES = ['if', 'unless', 'before', 'perform', 'after'] as const;
type Phase = (typeof PHASES)[number];

/** A guard or callback, bound to the rule that it was written in. */
export interface Hook {
  /** Empty for an inline function. */
  readonly name: string;
  readonly call: (record: object, args: object, change?: StatusChange) => unknown;
}

/** A checked rule. Its hooks include those of `all`. */
export interface Rule extends Record<Phase, readonly Hook[]> {
  /** `undefined` stands for any status. */
  readonly from: readonly string[] | undefined;
  readonly to: readonly string[];
}

export interface Rules {
  readonly byEvent: ReadonlyMap<string, readonly Rule[]>;
  readonly fallback: Rule | undefined;
}

export const appliesIn = (rule: Rule, status: string): boolean =>
  rule.from?.includes(status) ?? true;

/** Checks a definition's events, and brings every way of writing one into the same form. */
export function rulesOf({ events, states, all = {}, fallback }: Definition): Rules {
  ensure(isObject(events), 'A lifecycle needs events: an object of rules by event name.');
  checkRule('all', all, PHASES);

  const ruleOf = (event: string, written: LifecycleRule<object>): Rule => {
    const where = `the event ${quote(event)}`;
    checkRule(`The event ${quote(event)}`, written, ['from', 'to', ...PHASES]);
    const declared = (names: LifecycleRule<object>['to']): string[] =>
      listOf(names).map((name) => checkState(where, name, states));

    const to = declared(written.to ?? pastTenseOf(event, states));
    ensure(to.length, `No state is the past tense of ${where}. Give it a target with to.`);
    const from = written.from === undefined ? undefined : declared(written.from);
    return { from, to, ...hooksOf(written, all) };
  };

  const byEvent = new Map<string, Rule[]>();
  for (const [event, written] of Object.entries(events)) {
    ensure(event !== '*', 'An event cannot be called "*". Use all or fallback.');
    const rules = listOf(written).map((rule) => ruleOf(event, rule));
    ensure(rules.length, `The event ${quote(event)} needs at least one rule.`);
    byEvent.set(event, rules);
  }
  return {
    byEvent,
    fallback:
      fallback === undefined
        ? undefined
        : { from: undefined, to: [checkState('fallback', fallback, states)], ...hooksOf(all) },
  };
}

function checkRule(where: string, rule: unknown, allowed: readonly string[]): void {
  ensure(isObject(rule), `${where} must be an object. For a class, give an instance.`);
  // An object of a class may have fields of its own, such as what its constructor was given.
  const prototype = Object.getPrototypeOf(rule);
  if (!prototype || !Object.getPrototypeOf(prototype)) checkFields(where, rule, allowed);
  for (const phase of PHASES) {
    const hooks = listOf((rule as Record<Phase, unknown>)[phase]);
    ensure(
      hooks.every((hook) => typeof hook === 'function'),
      `${where} must have a function, or a list of them, for ${phase}.`,
    );
  }
}

function hooksOf(...owners: Partial<Record<Phase, unknown>>[]): Record<Phase, Hook[]> {
  const hooksIn = (phase: Phase): Hook[] =>
    owners.flatMap((owner) =>
      listOf(owner[phase] as Hook['call']).map((code) => ({
        // JavaScript names an inline function after the field that holds it.
        name: code.name === phase ? '' : code.name,
        call: code.bind(owner),
      })),
    );
  return Object.fromEntries(PHASES.map((phase) => [phase, hooksIn(phase)])) as never;
}
