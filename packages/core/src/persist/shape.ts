import {
  type Checkpoint,
  type Message,
  type TimerInfo,
  TreeStateError,
  type UnstartedWork,
} from '../index.js';
import { BEHIND, type Origin, type Timeout, type Work } from './format.js';
import { clip, isRecord, mapValues } from './util.js';

/** A checkpoint that is well formed, but not yet known to fit a tree. Its data is still encoded. */
export interface Draft extends Checkpoint {
  /** A field, so that it stays with a nested machine however `migrate` copies or moves that. */
  origin?: Origin;
  /** By state, the work that the saved tree had. `renameStates` keeps it in step. */
  work?: Record<string, Work>;
  children: Record<string, readonly { key?: string; done: boolean; checkpoint: Draft }[]>;
}

/** A value of unknown shape, and the way to it. Each method returns it as a type, or throws. */
class Field {
  constructor(
    readonly value: unknown,
    readonly path: string,
    readonly complain: (problem: string) => Error,
  ) {}

  as<T>(wanted: string, test: (value: T) => unknown): T {
    if (test(this.value as T)) return this.value as T;
    throw this.complain(`${clip(this.path) || 'the checkpoint'} should be ${wanted}`);
  }

  get(name: string): Field {
    const record = this.as<Record<string, unknown>>('an object', isRecord);
    return new Field(record[name], this.path ? `${this.path}.${name}` : name, this.complain);
  }

  text(): string {
    return this.as<string>('text', (value) => typeof value === 'string');
  }

  oneOf<const T>(...choices: T[]): T {
    return this.as<T>(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
  }

  list<T>(read: (item: Field) => T): T[] {
    return Array.from(this.as<unknown[]>('a list', Array.isArray), (item, i) =>
      read(new Field(item, `${this.path}[${i}]`, this.complain)),
    );
  }

  table<T>(read: (item: Field) => T): Record<string, T> {
    const record = this.as<Record<string, unknown>>('an object', isRecord);
    return mapValues(record, (_, name) => read(this.get(name)));
  }

  /** An object to spread, which has the member only if this value has. */
  optional<Name extends string, T>(name: Name, read: (field: Field) => T): { [_ in Name]?: T } {
    const field = this.get(name);
    return (field.value === undefined ? {} : { [name]: read(field) }) as { [_ in Name]?: T };
  }
}

/** Where a save and a checkpoint differ in how they hold the same things. */
interface Layout {
  value(field: Field): Field;
  /** What only a save has. */
  origin(machine: Field): Pick<Draft, 'origin' | 'work'>;
  child: 'machine' | 'checkpoint';
}

const MAX_DEPTH = 256;

const text = (field: Field): string => field.text();

const count = (field: Field): number =>
  field.as<number>('a whole number', (value) => Number.isInteger(value) && value >= 0);

export const damaged = (problem: string, cause?: unknown): TreeStateError =>
  new TreeStateError(
    'SAVE_DAMAGED',
    `The save is damaged: ${problem}. Use another copy, or start afresh.`,
    cause === undefined ? undefined : { cause },
  );

export function readSaved(json: unknown, values: readonly unknown[], format: number): Draft {
  const value = (field: Field): Field => {
    const isPosition = (i: number): boolean => Number.isInteger(i) && i in values;
    return new Field(values[field.as('a position in values', isPosition)], field.path, damaged);
  };
  const origin: Layout['origin'] = (machine) => ({
    origin: readOrigin(machine),
    ...(format > 1 && { work: machine.get('work').table(readWork) }),
  });
  return readMachine(new Field(json, '', damaged), { value, origin, child: 'machine' }, 0);
}

export function readMigrated(checkpoint: unknown): Draft {
  const complain = (problem: string): Error =>
    new TreeStateError('MIGRATION_FAILED', `migrate must return a checkpoint: ${problem}.`);
  const origin: Layout['origin'] = (machine) => ({
    ...machine.optional('origin', readOrigin),
    ...machine.optional('work', (field) => field.table(readWork)),
  });
  const layout: Layout = { value: (field) => field, origin, child: 'checkpoint' };
  return readMachine(new Field(checkpoint, '', complain), layout, 0);
}

function readOrigin(machine: Field): Origin {
  const isVersion = (value: unknown): boolean =>
    typeof value === 'string' || Number.isFinite(value);
  return {
    ...machine.optional('id', text),
    ...machine.optional('version', (field) => field.as<number | string>('a version', isVersion)),
    encoded: machine.get('encoded').list(text),
  };
}

function readWork(work: Field): Work {
  const readTimeout = (timeout: Field): Timeout => ({
    ...timeout.optional('delay', (field) => field.as<number>('a delay', Number.isFinite)),
    ...timeout.optional('to', text),
    ...timeout.optional('label', text),
  });
  return {
    ...work.optional('after', (field) => field.list(readTimeout)),
    ...work.optional('idle', (field) => field.list(readTimeout)),
    ...work.optional('task', count),
    ...work.optional('effect', count),
  };
}

const readUnstarted = (entry: Field): UnstartedWork => ({
  state: entry.get('state').text(),
  field: entry.get('field').oneOf('task', 'effect', 'after', 'idle'),
  index: count(entry.get('index')),
});

/** A key or a timer's name is among the values if a database would refuse it as it is. */
const readName = (field: Field, layout: Layout): string =>
  (typeof field.value === 'number' ? layout.value(field) : field).text();

function readMachine(machine: Field, layout: Layout, depth: number): Draft {
  machine.as(`nested at most ${MAX_DEPTH} deep`, () => depth <= MAX_DEPTH);
  const status = machine.get('status');
  return {
    ...layout.origin(machine),
    status:
      status.value === BEHIND ? 'running' : status.oneOf('created', 'running', 'done', 'stopped'),
    ...machine.optional('reason', (field) => field.oneOf('normal', 'shutdown', 'failure')),
    active: machine.get('active').list(text),
    data: machine.get('data').table((field) => layout.value(field).value),
    history: machine.get('history').table((field) => field.list(text)),
    timers: machine.get('timers').list((field) => readTimer(field, layout)),
    deferred: machine.get('deferred').list((field) => readMessage(layout.value(field))),
    ...machine.optional('replaying', (field) => field.oneOf(true, false)),
    ...machine.optional('unstarted', (field) => field.list(readUnstarted)),
    children: machine.get('children').table((machines) =>
      machines.list((child) => ({
        ...child.optional('key', (field) => readName(field, layout)),
        done: child.get('done').oneOf(true, false),
        checkpoint: readMachine(child.get(layout.child), layout, depth + 1),
      })),
    ),
  };
}

type AnyMessage = Message & Record<string, unknown>;

function readMessage(field: Field): AnyMessage {
  const isMessage = (message: AnyMessage | undefined): boolean =>
    typeof message?.type === 'string' && !message.type.startsWith('$');
  return field.as<AnyMessage>('a message', isMessage);
}

function readTimer(timer: Field, layout: Layout): TimerInfo {
  const state = timer.get('state').text();
  const deadline = timer.get('deadline').as<number>('a time', Number.isFinite);
  const message = layout.value(timer.get('message'));
  const { type } = (message.value ?? {}) as Partial<Message>;
  if (type === '$after' || type === '$idle') {
    const index = count(message.get('index'));
    return { state, deadline, message: { type, state, index } as Message };
  }
  const isInterval = (ms: number): boolean => Number.isFinite(ms) && ms >= 1;
  return {
    state,
    deadline,
    message: readMessage(message),
    ...timer.optional('name', (field) => readName(field, layout)),
    ...timer.optional('repeat', (field) => field.as('1 or more milliseconds', isInterval)),
  };
}
