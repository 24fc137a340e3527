import { defineLifecycle, type Lifecycle } from '@treestate/core/lifecycle';
import { describe, expect, it } from 'vitest';

const base = { field: 'status', states: ['created', 'started'], events: { start: {} } };
const define = (fields: object) => defineLifecycle()({ ...base, ...fields } as never) as Lifecycle;
const error = (code: string, state?: string) =>
  expect.objectContaining({ name: 'TreeStateError', code, state });

describe('an event without to', () => {
  it.each([
    ['start', 'started'],
    ['stop', 'stopped'],
    ['open', 'opened'],
    ['close', 'closed'],
    ['cancel', 'cancelled'],
    ['cancel', 'canceled'],
    ['retry', 'retried'],
    ['deploy', 'deployed'],
    ['signOut', 'signedOut'],
    ['check_in', 'checked_in'],
    ['autoClose', 'autoClosed'],
  ])('%s leads to %s', async (event, state) => {
    const record = define({ states: ['new', state], events: { [event]: {} } }).bind({});
    await record.send(event);
    expect(record.status).toBe(state);
  });

  it('is an error that names the event if no state is its past tense', () => {
    expect(() => define({ events: { launch: {} } })).toThrow(error('BAD_DEFINITION'));
    expect(() => define({ events: { launch: {} } })).toThrow('"launch"');
  });
});

describe('a bad definition', () => {
  it.each([
    { events: { start: { from: 'craeted' } } },
    { events: { start: [{}, { to: ['started', 'craeted'] }] } },
    { initial: 'craeted' },
    { fallback: 'craeted' },
    { timestamps: { craeted: 'at' } },
  ])('names the unknown state in %j', (fields) => {
    expect(() => define(fields)).toThrow(error('UNKNOWN_STATE', 'craeted'));
  });

  it.each([
    { orderd: true },
    { events: { start: { form: 'created' } } },
    { all: { to: 'started' } },
  ])('has an unknown field in %j', (fields) =>
    expect(() => define(fields)).toThrow(error('UNKNOWN_FIELD')),
  );

  it.each([
    { field: undefined },
    { field: { get() {} } },
    { states: [] },
    { states: 'created' },
    { states: [1, 2] },
    { events: undefined },
    { events: { start: 'started' } },
    { events: { start: class {} } },
    { events: { start: [] } },
    { events: { start: { to: [] } } },
    { events: { start: { if: true } } },
    { events: { start: { after: [() => {}, 'notify'] } } },
    { events: { '*': { to: 'started' } } },
    { save: true },
    { database: {} },
    { database: null },
  ])('is %o', (fields) => expect(() => define(fields)).toThrow(error('BAD_DEFINITION')));

  it('has a state twice, or a reserved name', () => {
    expect(() => define({ states: ['started', 'started'] })).toThrow(
      error('DUPLICATE_STATE', 'started'),
    );
    expect(() => define({ states: ['root', 'started'] })).toThrow(error('RESERVED_NAME', 'root'));
  });

  it('is given to the first call', () => {
    expect(() => Reflect.apply(defineLifecycle, null, [base])).toThrow(error('BAD_DEFINITION'));
  });
});

it.each([undefined, null, 'job'])('%s cannot be bound', (record) => {
  expect(() => define({}).bind(record as never)).toThrow(error('BAD_RECORD'));
});

it('states may be named like integers or like members of Object', async () => {
  const record = define({
    states: ['2', '1', 'constructor'],
    events: { toString: { from: '2', to: 'constructor' } },
  }).bind({});
  await record.send('toString');
  expect(record.history).toEqual(['2', 'constructor']);
});
