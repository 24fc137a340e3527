import { type HandlerContext, settled } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import {
  boom,
  createGate,
  createLog,
  defineUnchecked,
  explode,
  flush,
  libraryError,
  start,
  thrownBy,
} from '../support/harness.js';

type Context = HandlerContext<{ data: { root: unknown } }> & {
  output: unknown;
  input: unknown;
  resumed: boolean;
};

const loader = (task: unknown) =>
  defineUnchecked({
    data: 'none',
    on: { leave: 'failed' },
    states: { loading: { task }, loaded: { data: ({ input }: Context) => input }, failed: {} },
  });

describe('a task with run', () => {
  test('hands its value to a bare target as input', async () => {
    const { machine } = start(loader({ run: async () => 7, onDone: 'loaded' }));
    expect((await settled(machine)).data).toEqual({ root: 'none', loaded: 7 });
  });

  test('updates data and moves in one step', async () => {
    const run = ({ update, output }: Context) => update('root', () => output);
    const { machine } = start(loader({ run: () => 7, onDone: { run, to: 'failed' } }));
    const seen: unknown[] = [];
    machine.subscribe(({ state, data }) => seen.push([state, data]));
    await flush();
    expect(seen).toEqual([['failed', { root: 7 }]]);
  });

  test("takes a value that is a state's name for a value", async () => {
    const { machine } = start(loader({ run: () => 'failed', onDone: 'loaded' }));
    expect((await settled(machine)).data).toMatchObject({ loaded: 'failed' });
  });

  test('offers its value to each of a list of handlers', async () => {
    const onDone = [{ when: ({ output }: Context) => !output, to: 'failed' }, 'loaded'];
    const ends = [0, 1].map((value) =>
      settled(start(loader({ run: () => value, onDone })).machine),
    );
    expect((await Promise.all(ends)).map(({ state }) => state)).toEqual(['failed', 'loaded']);
  });

  test('is ignored once its visit has ended', async () => {
    const gate = createGate();
    const { send, leaves } = start(loader({ run: () => gate.promise, onDone: 'loaded' }));
    send('leave');
    gate.resolve();
    await flush();
    expect(leaves()).toEqual(['failed']);
  });

  test("gives its own error to its onError, and its onDone's to the state's", async () => {
    const own = start(loader({ run: explode, onDone: 'loaded', onError: 'failed' }));
    const later = start(loader({ run() {}, onDone: explode, onError: 'failed' }));
    await flush();
    expect([own.leaves(), later.leaves(), later.errors]).toEqual([['failed'], ['loading'], [boom]]);
  });

  test('cannot move by itself', async () => {
    const { errors } = start(
      loader({ run: ({ goTo }: Context) => goTo('failed'), onDone: 'loaded' }),
    );
    await flush();
    expect(errors).toEqual([libraryError('LOST_MOVE', 'loading')]);
  });

  test.for([
    [{ onDone: 'loaded' }, 'BAD_DEFINITION'],
    [{ handle() {}, onDone: 'loaded' }, 'UNKNOWN_FIELD'],
    [{ run() {}, targets: [] }, 'UNKNOWN_FIELD'],
    [{ run() {}, onDone: 'lodaed' }, 'UNKNOWN_STATE'],
  ])('is not %o', ([task, code]) => {
    expect(thrownBy(() => loader(task)).code).toBe(code);
  });
});

describe('lists', () => {
  test('each task lives and fails by itself, and all end with the visit', async () => {
    const log = createLog();
    const waits = ({ signal }: Context) =>
      new Promise(() => signal.addEventListener('abort', log.note('aborted')));
    const { send } = start(
      loader([
        waits,
        { run: explode, onError: log.note('failed') },
        { run() {}, onDone: log.note('done') },
      ]),
    );
    await flush();
    expect(log.take()).toEqual(['failed', 'done']);
    send('leave');
    expect(log.take()).toEqual(['aborted']);
  });

  test('an effect that throws keeps no other from starting or being released', () => {
    const log = createLog();
    const { machine, errors } = start(
      defineUnchecked({ effect: [log.resource('a'), explode, () => explode, log.resource('b')] }),
    );
    machine.stop();
    expect([log.take(), errors]).toEqual([
      ['open a', 'open b', 'close a', 'close b'],
      [boom, boom],
    ]);
  });

  test('work that a passive machine never began is not resumed, and is from then on', () => {
    const seen: boolean[] = [];
    const note = ({ resumed }: Context) => void seen.push(resumed);
    const tree = defineUnchecked({ task: [note, note], effect: note });
    let from = start(tree, { passive: true }).machine.checkpoint();
    for (const passive of [true, false, true, false]) {
      from = start(tree, { from, passive }).machine.checkpoint();
    }
    expect(seen).toEqual([false, false, false, true, true, true]);
  });
});
