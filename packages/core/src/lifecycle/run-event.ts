import { createMachine, type Machine, type Tree, TreeStateError } from '../index.js';
import { quote } from '../text.js';
import { quoteAll } from './checks.js';
import type { Definition, StatusChange } from './definition-types.js';
import type { Fields } from './fields.js';
import type { CallOptions, EventResult } from './lifecycle-types.js';
import { appliesIn, type Rule, type Rules } from './rules.js';
import type { Deps } from './to-tree.js';
import type { Turn } from './turns.js';

/** A checked definition. */
export interface Plan {
  readonly tree: Tree;
  readonly rules: Rules;
  readonly fields: Fields;
  readonly save: Definition['save'];
}

interface Call {
  readonly record: object;
  readonly event: string;
  readonly args: CallOptions;
  /** Hears the new status once it can no longer be undone. */
  readonly onSaved: (status: string) => void;
}

/** The record is the truth and may change between events, so each gets a machine of its own. */
export function machineAt({ tree }: Plan, status: string, deps: Deps): Machine {
  // A failure reaches the caller in the event's result.
  return createMachine(tree, { from: { active: [status] }, deps: { ...deps }, onError() {} });
}

/** Runs one event on a record whose turn it has. Throws only if the record cannot be read. */
export async function runEvent(plan: Plan, call: Call, turn: Turn): Promise<EventResult> {
  const { record, event, args } = call;
  const status = plan.fields.statusOf(record);
  const invalid = (): EventResult => {
    return { ok: false, event, reason: 'invalid', errors: [whyInvalid(plan, call, status)] };
  };
  if (!plan.rules.byEvent.has(event)) return invalid();

  const refusals: string[] = [];
  let taken: { rule: Rule; change: StatusChange } | undefined;
  const machine = machineAt(plan, status, {
    record,
    onRefusal: ({ name }) => refusals.push(`${quote(event)} was refused by ${name || 'a guard'}.`),
    carryOut(rule, change, moves) {
      taken = { rule, change };
      return carryOut(plan, call, rule, change, moves);
    },
  });
  const outcome = await machine.start().sendAsync({ type: event, args });
  machine.stop();

  if (outcome.status === 'failed') return failure(event, outcome.error);
  if (!taken) {
    if (!refusals.length) return invalid();
    return { ok: false, event, reason: 'refused', errors: [...new Set(refusals)] };
  }
  const { rule, change } = taken;
  call.onSaved(change.to);
  const thrown = await runAfter(call, rule, change, turn);
  return { ok: true, ...change, fellBack: rule === plan.rules.fallback, ...report(thrown) };
}

export function failure(event: string, error: unknown): EventResult {
  return { ok: false, event, reason: 'failed', ...report([error]) };
}

/** Everything up to and including `save`: all of it, or nothing. */
async function carryOut(
  { fields, save }: Plan,
  { record, event, args }: Call,
  rule: Rule,
  change: StatusChange,
  moves: boolean,
): Promise<void> {
  const undo = fields.remember(record);
  try {
    for (const hook of [...rule.before, ...rule.perform]) await hook.call(record, args, change);
    if (moves) fields.enter(record, change.to);
    if (args.save !== false && (await save?.(record, change)) === false) {
      const problem = `${quote(event)} was not saved. Load the record again, as it may have changed.`;
      throw new TreeStateError('NOT_SAVED', problem, { state: change.from });
    }
  } catch (error) {
    undo();
    throw error;
  }
}

/** The event has happened, so one callback's error does not keep the others from hearing of it. */
async function runAfter(
  { record, args }: Call,
  rule: Rule,
  change: StatusChange,
  turn: Turn,
): Promise<unknown[]> {
  const thrown: unknown[] = [];
  for (const hook of rule.after) {
    try {
      const asked = turn.asked();
      const returned = hook.call(record, args, change);
      // It has sent the record another event and may be waiting for it, which would never end.
      if (returned instanceof Promise && turn.asked() > asked) turn.end();
      await returned;
    } catch (error) {
      thrown.push(error);
    }
  }
  return thrown;
}

function report(thrown: readonly unknown[]): Pick<EventResult, 'errors' | 'cause'> {
  return { errors: thrown.map(messageOf), ...(thrown.length > 0 && { cause: thrown[0] }) };
}

function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message;
  if (typeof message === 'string') return message;
  return Object(error) === error ? 'Something that is not an error was thrown.' : String(error);
}

function whyInvalid({ rules: { byEvent } }: Plan, { event, args }: Call, status: string): string {
  const rules = byEvent.get(event);
  if (!rules) return `There is no event ${quote(event)}. Use one of ${quoteAll(byEvent.keys())}.`;

  const targets = new Set(rules.flatMap((rule) => (appliesIn(rule, status) ? rule.to : [])));
  if (!targets.size) return `${quote(event)} does not apply while the status is ${quote(status)}.`;
  const problem =
    args.to === undefined ? 'has several targets' : `cannot lead to ${quote(args.to)}`;
  return `${quote(event)} ${problem}. Give to as one of ${quoteAll(targets)}.`;
}
