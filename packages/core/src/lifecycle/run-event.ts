import { quote } from '../base/text.js';
import { isPromise } from '../base/values.js';
import { createMachine, type Machine, type Tree, TreeStateError } from '../index.js';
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
  const undoErrors: unknown[] = [];
  let taken: { rule: Rule; change: StatusChange } | undefined;
  const machine = machineAt(plan, status, {
    record,
    onRefusal: ({ name }) => refusals.push(`${quote(event)} was refused by ${name || 'a guard'}.`),
    async carryOut(rule, change, moves) {
      taken = { rule, change };
      const undo = plan.fields.remember(record);
      try {
        await carryOut(plan, call, { rule, change, moves }, turn);
      } catch (error) {
        await undo().catch((undoError: unknown) => undoErrors.push(undoError));
        throw error;
      }
    },
  });
  const outcome = await machine.start().sendAsync({ type: event, args });
  machine.stop();

  if (outcome.status === 'failed') return failure(event, outcome.error, ...undoErrors);
  if (!taken) {
    if (!refusals.length) return invalid();
    return { ok: false, event, reason: 'refused', errors: [...new Set(refusals)] };
  }
  const { rule, change } = taken;
  call.onSaved(change.to);
  const thrown = await runAfter(call, rule, change, turn);
  return { ok: true, ...change, fellBack: rule === plan.rules.fallback, ...report(thrown) };
}

export function failure(event: string, ...thrown: unknown[]): EventResult {
  return { ok: false, event, reason: 'failed', ...report(thrown) };
}

/** Everything up to and including `save`. If it throws, the record must be put back. */
async function carryOut(
  { fields, save }: Plan,
  { record, event, args }: Call,
  { rule, change, moves }: { rule: Rule; change: StatusChange; moves: boolean },
  turn: Turn,
): Promise<void> {
  const where = { state: change.from };
  const deadlock = (): Error => {
    const problem = `${quote(event)} waits for another event on its record, which cannot begin until ${quote(event)} is saved. Send it from after.`;
    return new TreeStateError('BAD_DEFINITION', problem, where);
  };
  const run = (callback: () => unknown): Promise<unknown> => turn.hold(callback, deadlock);

  for (const hook of [...rule.before, ...rule.perform]) {
    await run(() => hook.call(record, args, change));
  }
  if (moves) await run(() => fields.enter(record, change.to));
  if (args.save !== false && (await run(() => save?.(record, change))) === false) {
    const problem = `${quote(event)} was not saved. Load the record again, as it may have changed.`;
    throw new TreeStateError('NOT_SAVED', problem, where);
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
  const request = turn.nextRequest();
  for (const hook of rule.after) {
    try {
      const returned = hook.call(record, args, change);
      if (!isPromise(returned)) continue;
      // An event sent from now on may be one that this callback waits for, so it must not wait too.
      void request.then(turn.end);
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

export function messageOf(error: unknown): string {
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
