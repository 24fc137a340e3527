import { isPromise } from '../base/values.js';
import type { BoundRecord, CallOptions, EventResult } from './lifecycle-types.js';
import { failure, machineAt, messageOf, type Plan, runEvent } from './run-event.js';
import { inTurn } from './turns.js';

export function bind(plan: Plan, record: object): BoundRecord {
  const { fields, rules } = plan;
  const status = (): string => fields.statusOf(record);
  const initialising = fields.initialise(record);

  const past = [status()];
  let errors: readonly string[] = [];
  const note = (state: string): unknown => past.at(-1) === state || past.push(state);
  // The present status is added only for the reader: until it is saved, it may yet be undone.
  const history = (): string[] => (past.at(-1) === status() ? [...past] : [...past, status()]);

  const latest = (result: EventResult): EventResult => {
    errors = result.errors;
    return result;
  };
  const send = (event: string, args?: CallOptions): Promise<EventResult> =>
    inTurn(
      record,
      async (turn) => {
        note(status());
        return latest(
          await runEvent(plan, { record, event, args: args ?? {}, onSaved: note }, turn),
        );
      },
      (error) => latest(failure(event, error)),
    );

  if (isPromise(initialising)) {
    // `bind` cannot wait for this write, so events do: it must not land on top of one of theirs.
    const onError = (error: unknown): void => void (errors = [messageOf(error)]);
    const written = Promise.resolve(initialising).catch(onError);
    void inTurn(record, () => written, onError);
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
    can: (event: string, args?: CallOptions) =>
      rules.byEvent.has(event) &&
      machineAt(plan, status(), { record }).snapshot.can({ type: event, args }),
    is: (state: string) => status() === state,
    was: (state: string) => history().includes(state) || fields.isStamped(record, state),
  });
}
