import type { BoundRecord, CallOptions, EventResult } from './lifecycle-types.js';
import { failure, machineAt, type Plan, runEvent } from './run-event.js';
import { inTurn } from './turns.js';

export function bind(plan: Plan, record: object): BoundRecord {
  const { fields, rules } = plan;
  const status = (): string => fields.statusOf(record);
  fields.initialise(record);

  const past = [status()];
  let errors: readonly string[] = [];
  const note = (state: string): unknown => past.at(-1) === state || past.push(state);
  // The present status is added only for the reader: until it is saved, it may yet be undone.
  const history = (): string[] => (past.at(-1) === status() ? [...past] : [...past, status()]);

  const send = (event: string, args?: CallOptions): Promise<EventResult> =>
    inTurn(record, async (turn) => {
      let result: EventResult;
      try {
        note(status());
        result = await runEvent(plan, { record, event, args: args ?? {}, onSaved: note }, turn);
      } catch (error) {
        result = failure(event, error);
      }
      errors = result.errors;
      return result;
    });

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
    can: (event: string, args?: CallOptions) =>
      rules.byEvent.has(event) &&
      machineAt(plan, status(), { record }).snapshot.can({ type: event, args }),
    is: (state: string) => status() === state,
    was: (state: string) => history().includes(state) || fields.isStamped(record, state),
  });
}
