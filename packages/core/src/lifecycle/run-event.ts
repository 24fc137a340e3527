import { quote } from '../base/text.js';
import { isPromise } from '../base/values.js';
import { createMachine, type Machine, type Tree, TreeStateError } from '../index.js';
import type { Activity } from './activity.js';
import { quoteAll } from './checks.js';
import type { Definition, StatusChange } from './definition-types.js';
import type { Fields } from './fields.js';
import type { CallOptions, EventResult } from './lifecycle-types.js';
import { addError, failure } from './results.js';
import { appliesIn, type Rule, type Rules } from './rules.js';
import type { Deps } from './to-tree.js';
import {
  isDatabase,
  type SavedEvent,
  savepoint,
  transact,
  type Transaction,
} from './transactions.js';
import type { Turn } from './turns.js';

/** A checked definition. */
export interface Plan {
  readonly id: string | undefined;
  readonly tree: Tree;
  readonly rules: Rules;
  readonly fields: Fields;
  readonly save: Definition['save'];
  readonly database: Definition['database'];
}

export type Args = CallOptions & { readonly tx?: unknown };

interface Call {
  readonly record: object;
  readonly event: string;
  readonly args: Args;
  readonly activity: Activity;
  /** The transaction that `args.tx` stands for, if its commit can be waited for. */
  readonly outer: Transaction | undefined;
  /** Hears the new status once it is saved, and returns what takes that back. */
  readonly onSaved: (status: string) => () => void;
}

/** What the tree has decided that an event does. */
interface Decision {
  readonly rule: Rule;
  readonly change: StatusChange;
  readonly moves: boolean;
}

interface Saved extends Decision {
  readonly undo: () => Promise<void>;
  /** The events that were part of its transaction, if that has committed. */
  readonly due: readonly SavedEvent[];
}

/** The record is the truth and may change between events, so each gets a machine of its own. */
export function machineAt({ tree }: Plan, status: string, deps: Deps): Machine {
  // A failure reaches the caller in the event's result.
  return createMachine(tree, { from: { active: [status] }, deps: { ...deps }, onError() {} });
}

/** Runs one event on a record whose turn it has. Throws only if the record cannot be read. */
export async function runEvent(plan: Plan, call: Call, turn: Turn): Promise<EventResult> {
  const { record, event, args, activity } = call;
  const status = plan.fields.statusOf(record);
  activity.state = status;
  const invalid = (): EventResult => {
    return { ok: false, event, reason: 'invalid', errors: [whyInvalid(plan, call, status)] };
  };
  if (!plan.rules.byEvent.has(event)) return invalid();

  const refusals: string[] = [];
  const undoErrors: unknown[] = [];
  let saved: Saved | undefined;
  const machine = machineAt(plan, status, {
    record,
    onRefusal: ({ name }) => refusals.push(`${quote(event)} was refused by ${name || 'a guard'}.`),
    async carryOut(rule, change, moves) {
      const decision = { rule, change, moves };
      const undo = plan.fields.remember(record);
      try {
        saved = { ...decision, undo, due: await carryOutAtomically(plan, call, decision, undo) };
      } catch (error) {
        await runUndo(activity, undo).catch((undoError: unknown) => undoErrors.push(undoError));
        throw error;
      }
    },
  });
  const outcome = await machine.start().sendAsync({ type: event, args });
  machine.stop();

  if (outcome.status === 'failed') return failure(event, outcome.error, ...undoErrors);
  if (!saved) {
    if (!refusals.length) return invalid();
    return { ok: false, event, reason: 'refused', errors: [...new Set(refusals)] };
  }
  return finish(plan, call, saved, turn);
}

const runUndo = async (activity: Activity, undo: () => Promise<void>): Promise<unknown> =>
  activity.run('field.set', undo);

/** Runs `after`, or leaves that to the outer transaction. */
async function finish(plan: Plan, call: Call, saved: Saved, turn: Turn): Promise<EventResult> {
  const { record, activity, outer } = call;
  const { rule, change } = saved;
  const fellBack = rule === plan.rules.fallback;
  const result: EventResult = { ok: true, ...change, fellBack, errors: [] };
  const forget = call.onSaved(change.to);
  // The outer transaction is over by the time that `after` runs.
  const { tx, ...withoutTx } = call.args;
  const args = outer ? withoutTx : call.args;

  const event: SavedEvent = {
    record,
    async undo(owner) {
      forget();
      await runUndo(owner, saved.undo).catch((error: unknown) => addError(result, error));
    },
    // The event has happened, so one callback's error does not keep the others from hearing of it.
    async after(committer, onAsync) {
      for (const hook of rule.after) {
        try {
          const returned = committer.run('after', () => hook.call(record, args, change));
          if (!isPromise(returned)) continue;
          onAsync?.();
          await returned;
        } catch (error) {
          addError(result, error);
        }
      }
    },
  };
  if (outer) {
    outer.add(event);
    return result;
  }
  const request = turn.beginAfter();
  // An event sent from now on may be one that the callback waits for, so it must not wait too.
  const onAsync = (): void => void request.then(turn.end);
  for (const each of [...saved.due, event]) await each.after(activity, onAsync);
  return result;
}

/** Gives `carryOut` a transaction or a savepoint of its own, where one can be had. */
async function carryOutAtomically(
  plan: Plan,
  call: Call,
  decision: Decision,
  undo: () => Promise<void>,
): Promise<readonly SavedEvent[]> {
  const { database } = plan;
  const { args, activity, outer } = call;
  let attempts = 0;
  const work = async (tx: unknown): Promise<void> => {
    if (attempts++) await runUndo(activity, undo);
    await carryOut(plan, { ...call, args: { ...args, tx } }, decision);
  };

  if (database && (args.tx ?? database) === database) {
    return (await transact(activity, database, work)).due;
  }
  if ((database || outer) && isDatabase(args.tx)) {
    return (await savepoint(activity, args.tx, work)).due;
  }
  await carryOut(plan, call, decision);
  return [];
}

/** Everything up to and including `save`. If it throws, the record must be put back. */
async function carryOut(
  { fields, save }: Plan,
  { record, event, args, activity }: Call,
  { rule, change, moves }: Decision,
): Promise<void> {
  for (const phase of ['before', 'perform'] as const) {
    for (const hook of rule[phase])
      await activity.run(phase, () => hook.call(record, args, change));
  }
  if (moves) await activity.run('field.set', () => fields.enter(record, change.to));
  if (args.save === false) return;
  if ((await activity.run('save', () => save?.(record, change, args))) === false) {
    const problem = `${quote(event)} was not saved. Load the record again, as it may have changed.`;
    throw new TreeStateError('NOT_SAVED', problem, { state: change.from });
  }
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
