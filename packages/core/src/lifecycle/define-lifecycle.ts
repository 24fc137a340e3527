import { isObject } from '../base/values.js';
import { TreeStateError } from '../index.js';
import { bind } from './bind.js';
import { checkFields, ensure } from './checks.js';
import type { Definition, LifecycleDefinition } from './definition-types.js';
import { Fields } from './fields.js';
import type { BoundRecord, CallsOf, Lifecycle } from './lifecycle-types.js';
import { rulesOf } from './rules.js';
import type { Plan } from './run-event.js';
import { toTree } from './to-tree.js';
import { isDatabase } from './transactions.js';

const FIELDS = 'field states events id initial all ordered timestamps save database fallback clock';

/** The statuses that a field of the record can hold. */
type StatusIn<R, Field extends keyof R> = [Field] extends [never] ? string : R[Field] & string;

type Define<R, ArgsByEvent> = <
  const State extends StatusIn<R, Field>,
  const Targets extends Record<keyof ArgsByEvent, unknown>,
  Field extends keyof R & string = never,
  Tx = never,
>(
  definition: LifecycleDefinition<R, ArgsByEvent, Field, State, Targets, Tx>,
) => Lifecycle<R, State, CallsOf<State, ArgsByEvent, Targets, Tx>>;

/**
 * Describes the life of records that keep their own status. Call it twice: the first call takes
 * the record's type and, by event name, any arguments; the second infers states and events.
 *
 * @example
 * const jobs = defineLifecycle<Job, { finish: { exitCode: number } }>()({
 *   field: 'status',
 *   states: ['created', 'started', 'finished'],
 *   events: { start: { from: 'created' }, finish: { from: 'started' } },
 * });
 * await jobs.bind(record).events.start();
 */
export function defineLifecycle<
  R extends object = Record<string, unknown>,
  ArgsByEvent extends { [Event in keyof ArgsByEvent]: object } = object,
>(): Define<R, ArgsByEvent>;
export function defineLifecycle(...given: unknown[]): unknown {
  ensure(!given.length, 'Call defineLifecycle twice: defineLifecycle()({ … }).');
  return createLifecycle;
}

function createLifecycle(definition: Definition): Lifecycle {
  const plan = planOf(definition);
  const bound = new WeakMap<object, BoundRecord>();
  return Object.freeze({
    tree: plan.tree,
    bind(record: object) {
      if (!isObject(record)) {
        throw new TreeStateError('BAD_RECORD', `Cannot bind ${String(record)}. Give an object.`);
      }
      plan.fields.statusOf(record);
      if (!bound.has(record)) bound.set(record, bind(plan, record));
      return bound.get(record)!;
    },
  });
}

function planOf(written: Definition): Plan {
  ensure(isObject(written), 'A lifecycle needs a definition, with field, states and events.');
  checkFields('A lifecycle', written, FIELDS.split(' '));
  const { id, save, database } = written;
  ensure(save === undefined || typeof save === 'function', 'save must be a function.');
  ensure(
    database === undefined || isDatabase(database),
    'database must have a transaction method, as in { transaction: (run) => … }.',
  );

  const definition = { ...written, states: statesOf(written) };
  const fields = new Fields(definition);
  const rules = rulesOf(definition);
  return { id, tree: toTree(definition, rules, fields.initial), rules, fields, save, database };
}

function statesOf({ states }: Definition): string[] {
  ensure(
    Array.isArray(states) && states.length && states.every((state) => typeof state === 'string'),
    'A lifecycle needs states: a list of one or more names.',
  );
  const state = states.find((name, index) => states.indexOf(name) < index);
  if (state === undefined) return [...states];
  throw new TreeStateError('DUPLICATE_STATE', 'listed twice. Remove one.', { state });
}
