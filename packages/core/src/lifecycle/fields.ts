import { isObject, isPromise } from '../base/values.js';
import { checkState, ensure } from './checks.js';
import type { Definition, StatusAccessor } from './definition-types.js';
import { remember } from './remember.js';

type Row = Record<string, unknown>;

/** Reads and writes the parts of a record that belong to its lifecycle. */
export class Fields {
  readonly initial: string;
  readonly #states: readonly string[];
  readonly #status: StatusAccessor<object, string>;
  /** By state, the field that holds its timestamp. */
  readonly #timestamps: ReadonlyMap<string, string>;
  readonly #clock: { now(): number } | undefined;

  constructor(definition: Definition) {
    const { states, initial = states[0] } = definition;
    this.initial = checkState('initial', initial, states);
    this.#states = states;
    this.#status = accessorOf(definition);
    this.#timestamps = timestampsOf(definition);
    this.#clock = definition.clock;
  }

  /** Gives a record that has no status the initial one. Returns what `set` does. */
  initialise(record: object): unknown {
    return this.#status.get(record) == null ? this.#status.set(record, this.initial) : undefined;
  }

  statusOf(record: object): string {
    return checkState('a record', this.#status.get(record) ?? this.initial, this.#states);
  }

  isStamped(record: object, state: string): boolean {
    const field = this.#timestamps.get(state);
    return field !== undefined && (record as Row)[field] != null;
  }

  /** Returns what `set` does. */
  enter(record: object, state: string): unknown {
    const field = this.#timestamps.get(state);
    if (field !== undefined) (record as Row)[field] ??= new Date((this.#clock ?? Date).now());
    return this.#status.set(record, state);
  }

  /** Notes a record's columns, status and timestamps, and returns what puts them back. */
  remember(record: object): () => Promise<void> {
    const status = this.statusOf(record);
    const restore = remember(record, [...this.#timestamps.values()]);
    return async () => {
      try {
        restore();
      } finally {
        if (this.#status.get(record) !== status) await this.#status.set(record, status);
      }
    };
  }
}

function accessorOf({ field }: Definition): StatusAccessor<object, string> {
  if (typeof field === 'string') {
    return {
      get: (record) => (record as Row)[field] as string,
      set: (record, status) => void ((record as Row)[field] = status),
    };
  }
  ensure(
    typeof field?.get === 'function' && typeof field.set === 'function',
    'A lifecycle needs field: the name of the field that holds the status, or { get, set }.',
  );
  return {
    get(record) {
      const status: unknown = field.get(record);
      // The error below is the one to hear of, whatever becomes of the promise.
      if (isPromise(status)) void Promise.allSettled([status]);
      ensure(
        !isPromise(status),
        'field.get returned a promise. Load the status before you bind the record, and have get return it.',
      );
      return status as string;
    },
    set: (record, status) => field.set(record, status),
  };
}

function timestampsOf({ timestamps, states }: Definition): Map<string, string> {
  if (!isObject(timestamps)) {
    return new Map(timestamps ? states.map((state) => [state, `${camelCase(state)}At`]) : []);
  }
  const named = Object.entries<string | undefined>(timestamps);
  return new Map(
    named.flatMap(([state, field]) =>
      field ? [[checkState('timestamps', state, states), field]] : [],
    ),
  );
}

const camelCase = (name: string): string =>
  name.replace(/[-_ ]+(.)/g, (_, letter: string) => letter.toUpperCase());
