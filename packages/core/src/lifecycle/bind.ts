import { quote } from '../base/text.js';
import { isPromise } from '../base/values.js';
import { TreeStateError } from '../index.js';
import { Activity } from './activity.js';
import type { BoundRecord, CallOptions, EventResult } from './lifecycle-types.js';
import { failure, messageOf } from './results.js';
import { type Args, machineAt, type Plan, runEvent } from './run-event.js';
import { transactionOf } from './transactions.js';
import { lineOf, type Turn } from './turns.js';

export function bind(plan: Plan, record: object): BoundRecord {
  const { id, fields, rules } = plan;
  const status = (): string => fields.statusOf(record);
  const binding = new Activity('bind');
  const initialising = binding.run('field.set', () => fields.initialise(record));

  const past = [status()];
  let errors: readonly string[] = [];
  const note = (state: string): unknown => past.at(-1) === state || past.push(state);
  // The present status is added only for the reader: until it is saved, it may yet be undone.
  const history = (): string[] => (past.at(-1) === status() ? [...past] : [...past, status()]);

  const onSaved = (state: string): (() => void) => {
    const { length } = past;
    note(state);
    return () => void past.splice(length);
  };

  const send = (event: string, given?: Args): Promise<EventResult> => {
    const args = given ?? {};
    const activity = new Activity(quote(event) + (id === undefined ? '' : ` of ${quote(id)}`));
    const outer = transactionOf(args.tx);
    const run = async (): Promise<EventResult> => {
      let turn: Turn | undefined;
      let result: EventResult;
      try {
        turn = await lineOf(record).takeTurn(activity, outer);
        outer?.ensureOpen(activity);
        note(status());
        result = await runEvent(plan, { record, event, args, activity, outer, onSaved }, turn);
      } catch (error) {
        result = failure(event, error);
      }
      errors = result.errors;
      turn?.end();
      return result;
    };
    return activity.start(() => outer?.include(activity, run) ?? run());
  };

  if (isPromise(initialising)) {
    // `bind` cannot wait for this write, so events do: it must not land on top of one of theirs.
    const onError = (error: unknown): void => void (errors = [messageOf(error)]);
    const written = Promise.resolve(initialising).catch(onError);
    void lineOf(record)
      .takeTurn(binding)
      .then((turn) => written.then(turn.end), onError);
  }

  const methods = [...rules.byEvent.keys()].map((event) => [
    event,
    (args?: CallOptions) => send(event, args),
  ]);

  return Object.freeze({
    record,
    get status() {
      return status();
    },
    get history() {
      return history();
    },
    get errors() {
      return errors;
    },
    events: Object.freeze(Object.fromEntries(methods)),
    send: send as BoundRecord['send'],
    can: (event: string, args?: CallOptions) => can(plan, record, event, args),
    is: (state: string) => status() === state,
    was: (state: string) => history().includes(state) || fields.isStamped(record, state),
  });
}

/** A snapshot's `can` says false for a guard that fails. A record has no `onError` to tell why. */
function can(plan: Plan, record: object, event: string, args: CallOptions | undefined): boolean {
  if (!plan.rules.byEvent.has(event)) return false;
  const state = plan.fields.statusOf(record);
  const thrown: unknown[] = [];
  const answer = machineAt(plan, state, {
    record,
    onThrow: (error) => thrown.push(error),
    onPromise() {
      const problem = `a guard of ${quote(event)} returned a promise. Make the check in before.`;
      console.error(new TreeStateError('ASYNC_GUARD', problem, { state }));
    },
  }).snapshot.can({ type: event, args });
  if (thrown.length) throw thrown[0];
  return answer;
}
