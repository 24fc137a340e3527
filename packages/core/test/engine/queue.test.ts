import { defineTree, type Handler } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import {
  boom,
  create,
  createGate,
  createLog,
  defineUnchecked,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

describe('one message at a time', () => {
  test('a message sent from an entry hook is handled after the current step', () => {
    const log = createLog();
    const { machine, send } = start(
      defineTree({
        states: {
          a: { on: { go: 'b' } },
          b: {
            onEnter: (): void => log.add(send('next').status),
            states: { b1: { ...log.hooks('b1'), on: { next: 'c' } } },
          },
          c: {},
        },
      }),
    );
    machine.subscribe(({ state }) => log.add(state));
    expect(send('go').snapshot?.state).toBe('b1');
    expect(log.take()).toEqual(['queued', 'enter b1', 'b1', 'exit b1', 'c']);
  });

  test('a message sent from a listener waits until all listeners have heard', () => {
    const log = createLog();
    const { machine, send } = start(
      defineTree({ states: { a: { on: { go: 'b' } }, b: { on: { go: 'c' } }, c: {} } }),
    );
    machine.subscribe(({ state }) => state === 'b' && log.add(send('go').status));
    machine.subscribe(({ state }) => log.add(state));
    send('go');
    expect(log.take()).toEqual(['queued', 'b', 'c']);
  });

  test('posted messages keep their order, ahead of those from outside', () => {
    const log = createLog();
    const { send } = start(
      defineTree({
        on: {
          go: ({ post }): void => {
            send('outside');
            post('first');
            post('second');
          },
          first: ({ post }) => (log.add('first'), post('third')),
          '*': ({ message }) => log.add(message.type),
        },
      }),
    );
    send('go');
    expect(log.take()).toEqual(['first', 'second', 'third', 'outside']);
  });
});

describe('an async handler', () => {
  function bank() {
    const gate = createGate();
    const signals: AbortSignal[] = [];
    const pay: Handler = async ({ update, goTo, post, signal }) => {
      signals.push(signal);
      update('root', () => 'charged');
      post('receipt');
      await gate.promise;
      update('root', (text) => `${text} twice`);
      return goTo('paid');
    };
    const log = createLog();
    const tree = defineUnchecked({
      data: 'free',
      on: { receipt: log.note('receipt'), ask: log.note('ask') },
      states: {
        due: {
          on: {
            pay,
            hurry: { handle: pay, timeout: 50 },
            slow: { run: () => gate.promise, to: 'paid' },
          },
        },
        paid: {},
      },
    });
    return { gate, signals, log, ...start(tree) };
  }

  test('holds the queue, and shows nothing but pending until it commits', async () => {
    const { machine, send, gate, log } = bank();
    const heard: unknown[] = [];
    machine.subscribe(({ pending, state, data }) => heard.push([pending, state, data.root]));
    expect([send('pay').status, send('ask').status]).toEqual(['queued', 'queued']);
    await flush();
    expect(log.take()).toEqual([]);
    gate.resolve();
    await flush();
    expect(heard).toEqual([
      [true, 'due', 'free'],
      [false, 'paid', 'charged twice'],
    ]);
    expect(log.take()).toEqual(['receipt', 'ask']);
  });

  test('may be the run of a transition, which moves afterwards', async () => {
    const { machine, gate } = bank();
    const outcome = machine.sendAsync('slow');
    await flush();
    expect(machine.snapshot.state).toBe('due');
    gate.resolve();
    expect(await outcome).toMatchObject({ status: 'handled', entered: ['paid'] });
  });

  test('that updates data and then rejects leaves all as it was', async () => {
    const { machine, send, gate, log, errors } = bank();
    const outcome = machine.sendAsync('pay');
    send('ask');
    gate.reject(boom);
    expect(await outcome).toMatchObject({ status: 'failed', error: boom });
    expect(machine.snapshot).toMatchObject({
      state: 'due',
      data: { root: 'free' },
      pending: false,
    });
    expect([log.take(), errors]).toEqual([['ask'], [boom]]);
  });

  test('past its timeout is aborted and fails, and its late result is ignored', async () => {
    const { machine, clock, gate, signals } = bank();
    const outcome = machine.sendAsync('hurry');
    clock.advance(49);
    expect(signals[0]?.aborted).toBe(false);
    clock.advance(1);
    expect((await outcome).error).toEqual(libraryError('TIMEOUT', 'due'));
    expect(signals[0]?.aborted).toBe(true);
    gate.resolve();
    await flush();
    expect(machine.snapshot).toMatchObject({ state: 'due', data: { root: 'free' } });
  });

  test('that beats its timeout leaves no timer', async () => {
    const { machine, clock, gate } = bank();
    gate.resolve();
    expect((await machine.sendAsync('hurry')).status).toBe('handled');
    expect(clock.pending).toBe(0);
  });

  test.each(['resolve', 'reject'] as const)(
    'is discarded by stop, though it may %s',
    async (end) => {
      const { machine, gate, signals, errors, clock } = bank();
      const outcomes = [machine.sendAsync('hurry'), machine.sendAsync('ask')];
      machine.stop();
      const last = machine.snapshot;
      expect(last).toMatchObject({ status: 'stopped', pending: false, data: { root: 'free' } });
      expect([signals[0]?.aborted, clock.pending]).toEqual([true, 0]);
      expect(await Promise.all(outcomes)).toMatchObject([
        { status: 'dropped' },
        { status: 'dropped' },
      ]);
      gate[end](boom as never);
      await flush();
      expect(machine.snapshot).toBe(last);
      expect(errors).toEqual([]);
    },
  );

  test('that declines lets the message bubble on', async () => {
    const { machine } = start(
      defineTree({
        on: { go: 'b' },
        states: { a: { on: { go: async ({ unhandled }) => unhandled() } }, b: {} },
      }),
    );
    expect(await machine.sendAsync('go')).toMatchObject({ handledBy: 'root', entered: ['b'] });
  });
});

describe('a deferred message', () => {
  function printer() {
    const log = createLog();
    const tree = defineTree<{ data: { root: number } }>()({
      data: 0,
      on: { count: ({ update }) => update('root', (n) => n + 1), note: log.note('note') },
      states: {
        cold: {
          on: {
            print: ({ defer }) => defer(),
            heat: 'warm',
            jam: { to: 'jammed' },
            ready: 'ready',
          },
        },
        warm: { on: { print: ({ defer }) => defer(), ready: 'ready' } },
        jammed: { onEnter: explode },
        ready: {
          onEnter: ({ post }) => post('note'),
          on: { print: ({ message }) => log.add(`page ${message.page}`) },
        },
      },
    });
    return { log, ...start(tree) };
  }

  test('is replayed first, in the order sent, when the states change', () => {
    const { send, log } = printer();
    expect(send({ type: 'print', page: 1 }).status).toBe('deferred');
    send({ type: 'print', page: 2 });
    send('ready');
    expect(log.take()).toEqual(['page 1', 'page 2', 'note']);
  });

  test('outlasts changes of data, failed steps and being deferred again', async () => {
    const { machine, send, log } = printer();
    const outcome = machine.sendAsync({ type: 'print', page: 1 });
    for (const message of ['count', 'jam', 'heat']) send(message);
    send({ type: 'print', page: 2 });
    send('ready');
    expect(await outcome).toMatchObject({ status: 'handled', handledBy: 'ready' });
    expect(log.take()).toEqual(['page 1', 'page 2', 'note']);
  });

  test('is dropped when the machine ends', async () => {
    const { machine } = printer();
    const outcome = machine.sendAsync('print');
    machine.stop();
    expect((await outcome).status).toBe('dropped');
  });

  test('is not kept if another region takes it', () => {
    const { machine, send } = start(
      defineTree({
        parallel: true,
        states: { x: { on: { go: ({ defer }) => defer() } }, y: { on: { go: {} } } },
      }),
    );
    expect(send('go').status).toBe('handled');
    expect(machine.checkpoint().deferred).toEqual([]);
  });

  test('cannot come from a timer', () => {
    const { clock, errors } = start(
      defineTree({ after: { delay: 1, handle: ({ defer }) => defer() } }),
    );
    clock.advance(1);
    expect(errors).toEqual([libraryError('BAD_DEFER', 'root')]);
  });
});

test('sendAsync before start waits for it', async () => {
  const { machine } = create(defineTree({ on: { go: {} } }));
  const outcome = machine.sendAsync('go');
  machine.start();
  expect((await outcome).status).toBe('handled');
});
