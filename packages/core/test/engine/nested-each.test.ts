import { defineTree, nestedEach } from '@treestate/core';
import { expect, test } from 'vitest';
import { boom, createLog, explode, libraryError, start } from '../support/harness.js';

function uploads(first: Record<string, number> = { a: 1, b: 2 }) {
  const log = createLog();
  const upload = defineTree<{ input: { root: number }; data: { root: number; sent: number } }>()({
    data: ({ input }) => input,
    effect: ({ data }) => log.resource(String(data.root))(),
    states: {
      sending: { on: { finish: 'sent', report: ({ emit }) => emit('progress'), bad: explode } },
      sent: { final: true, data: ({ data }) => data.root },
    },
  });
  const rig = start(
    defineTree<{
      messages:
        | { type: 'set' | 'setBadly'; files: Record<string, number> }
        | { type: 'tell'; what: string; key: string }
        | { type: 'progress' | 'finish' | 'leave' };
      data: { queue: Record<string, number> };
      children: { queue: Record<string, typeof upload> };
    }>()({
      states: {
        queue: {
          data: first,
          machine: nestedEach(upload, { each: ({ data }) => data.queue }),
          on: {
            set: ({ update, message }) => update('queue', () => message.files),
            setBadly: ({ update, message }) => (update('queue', () => message.files), explode()),
            tell: ({ tell, message }) => tell('queue', message.what, message.key),
            progress: ({ key }) => log.add(`progress ${key}`),
            leave: 'closed',
          },
          onDone: ({ key, output }) => log.add(`done ${key} ${output}`),
          onError: ({ key, error }) => log.add(`error ${key} ${error}`),
        },
        closed: {},
      },
    }),
  );
  return { ...rig, log, keys: () => Object.keys(rig.machine.snapshot.children.queue ?? {}) };
}

test('children start and stop as keys come and go, and the others are left alone', () => {
  const { machine, send, log, keys } = uploads();
  const kept = machine.child('queue', 'b')!;
  expect(log.take()).toEqual(['open 1', 'open 2']);
  send({ type: 'set', files: { b: 99, c: 3 } });
  expect([log.take(), keys()]).toEqual([
    ['close 1', 'open 3'],
    ['b', 'c'],
  ]);
  expect([machine.child('queue', 'a'), kept.snapshot.data.root]).toEqual([undefined, 2]);
  expect(machine.snapshot.children.queue?.b).toBe(kept.snapshot);
});

test('all children stop with the visit', () => {
  const { send, log, keys } = uploads();
  log.take();
  send('leave');
  expect([log.take().sort(), keys()]).toEqual([['close 1', 'close 2'], []]);
});

test('a failed step starts and stops none', () => {
  const { send, keys } = uploads();
  send({ type: 'setBadly', files: { c: 3 } });
  expect(keys()).toEqual(['a', 'b']);
});

test('messages are not forwarded, and telling an absent key does nothing', () => {
  const { machine, send } = uploads();
  const before = machine.snapshot;
  expect(send('finish').status).toBe('unhandled');
  expect(send({ type: 'tell', what: 'finish', key: 'z' }).status).toBe('handled');
  expect(machine.snapshot).toBe(before);
});

test('the owner learns which child emitted, failed or completed', () => {
  const { send, log } = uploads();
  log.take();
  for (const what of ['report', 'bad', 'finish']) send({ type: 'tell', what, key: 'b' });
  expect(log.take()).toEqual(['progress b', `error b ${boom}`, 'close 2', 'done b 2']);
});

test('a finished child stays until its key goes, and a key that returns starts afresh', () => {
  const { machine, send } = uploads();
  const status = () => machine.snapshot.children.queue?.a?.status;
  send({ type: 'tell', what: 'finish', key: 'a' });
  send({ type: 'set', files: { a: 1 } });
  expect(status()).toBe('done');
  send({ type: 'set', files: {} });
  send({ type: 'set', files: { a: 1 } });
  expect(status()).toBe('running');
});

test('any text is a key', () => {
  const names = ['__proto__', 'constructor', ''];
  const { machine, keys } = uploads(Object.fromEntries(names.map((name, i) => [name, i])));
  expect(keys()).toEqual(names);
  expect(names.map((name) => machine.child('queue', name)?.snapshot.data.root)).toEqual([0, 1, 2]);
});

test('an each that returns no record is reported', () => {
  const { errors } = start(
    defineTree({ machine: nestedEach(defineTree({}), { each: () => null as never }) }),
  );
  expect(errors).toEqual([libraryError('BAD_DEFINITION', 'root')]);
});

test('owning states are asked in definition order, whichever was entered last', () => {
  const log = createLog();
  const owner = (name: string) => ({
    machine: nestedEach(defineTree({}), { each: () => (log.add(name), {}) }),
  });
  const { machine, send } = start(
    defineTree({
      data: 0,
      parallel: true,
      on: { again: 'x' },
      states: { x: owner('x'), y: owner('y') },
    }),
  );
  send('again');
  log.take();
  machine.data('root').update(() => 1);
  expect(log.take()).toEqual(['x', 'y']);
});
