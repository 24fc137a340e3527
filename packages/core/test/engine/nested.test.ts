import { defineTree, nested } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import {
  boom,
  createGate,
  createLog,
  explode,
  flush,
  libraryError,
  start,
} from '../support/harness.js';

function checkout(
  options: { forward?: boolean; isDone?: (snapshot: { state: string }) => boolean } = {},
) {
  const log = createLog();
  const gate = createGate();
  const payment = defineTree<{
    input: { root: number };
    data: { root: number; paid: string };
    output: { root: string };
  }>()({
    data: ({ input }) => input,
    effect: log.resource('terminal'),
    onExit: log.note('exit payment'),
    on: {
      shared: {},
      guarded: { when: () => false },
      picky: { when: () => false },
      bad: explode,
      crash: ({ stop }) => stop('failure', boom),
      greet: ({ emit, deps }) => emit({ type: 'hello', from: deps.shop }),
      greetBadly: ({ emit }) => (emit('hello'), explode()),
      slow: { run: () => gate.promise, to: 'confirming' },
    },
    states: {
      card: { on: { next: 'confirming', confirm: ({ defer }) => defer() } },
      confirming: { on: { confirm: 'paid' }, after: { delay: 100, to: 'card' } },
      paid: { final: true, data: ({ data }) => `paid ${data.root}` },
    },
  });
  const tree = defineTree<{
    data: { root: number; thanks: string };
    input: { thanks: string };
    children: { paying: typeof payment };
  }>()({
    data: 30,
    on: { outer: log.note('outer') },
    states: {
      paying: {
        machine: nested(payment, { ...options, input: ({ data }) => data.root }),
        on: {
          shared: log.note('shared'),
          guarded: {},
          again: 'paying',
          leave: 'left',
          hello: ({ message }) => log.add(`hello ${message.from}`),
          push: ({ tell }) => tell('paying', 'next'),
          pushBadly: ({ tell }) => (tell('paying', 'next'), explode()),
          pushNobody: ({ tell }) => tell('left', 'next'),
        },
        onDone: { to: 'thanks', input: ({ output }) => output },
        onError: ({ error }) => log.add(`onError ${error}`),
      },
      thanks: { data: ({ input }) => input },
      left: {},
    },
  });
  const rig = start(tree, { deps: { shop: 'bakery' } });
  log.take();
  return { ...rig, log, gate, child: rig.machine.child('paying')! };
}

describe('a nested machine', () => {
  test('starts with its input, and knows where it lives', () => {
    const { machine, child } = checkout();
    expect(child.snapshot).toMatchObject({ status: 'running', data: { root: 30 } });
    expect(machine.snapshot.children.paying).toBe(child.snapshot);
    expect(child.owner).toEqual({ machine, state: 'paying', key: undefined });
  });

  test.each(['leave', 'stop'])('is stopped once on %s', (end) => {
    const { machine, send, child, log, clock } = checkout();
    send('next');
    if (end === 'leave') send('leave');
    else machine.stop();
    expect([child.snapshot.status, clock.pending]).toEqual(['stopped', 0]);
    expect(machine.child('paying')).toBeUndefined();
    expect(log.take()).toEqual(['exit payment', 'close terminal']);
  });

  test('is a new one for each visit', () => {
    const { machine, send, child, log } = checkout();
    send('next');
    send('again');
    expect(machine.child('paying')).not.toBe(child);
    expect(machine.snapshot.children.paying?.state).toBe('card');
    expect(log.take()).toEqual(['exit payment', 'close terminal', 'open terminal']);
  });

  test('gives its parent one new snapshot for each change, whatever the cause', () => {
    const { machine, send, child, clock } = checkout();
    const heard: unknown[] = [];
    machine.subscribe(({ children }) => heard.push(children.paying?.state));
    send('next');
    send('shared');
    clock.advance(100);
    child.send('next');
    send('leave');
    expect(heard).toEqual(['confirming', 'card', 'confirming', undefined]);
  });

  test('triggers onDone with its output', () => {
    const { machine, send } = checkout();
    send('next');
    send('confirm');
    expect(machine.snapshot).toMatchObject({
      state: 'thanks',
      data: { thanks: 'paid 30' },
      children: {},
    });
  });

  test('counts as done when isDone says so', () => {
    const { send, leaves, child } = checkout({ isDone: ({ state }) => state === 'confirming' });
    send('next');
    expect([leaves(), child.snapshot.status]).toEqual([['thanks'], 'stopped']);
  });

  test('that is done from the start triggers onDone once', () => {
    const log = createLog();
    const instant = defineTree({ states: { over: { final: true, data: 0 } } });
    const { send } = start(
      defineTree({
        machine: nested(instant),
        onDone: ({ output }) => log.add(`done ${output}`),
        on: { ping: log.note('ping') },
      }),
    );
    send('ping');
    expect(log.take()).toEqual(['done 0', 'ping']);
  });

  test.each(['bad', 'crash'])("sends the error of %s to its owner's onError, once", (message) => {
    const { send, log, errors } = checkout();
    send(message);
    expect(log.take().filter((line) => line.startsWith('onError'))).toEqual([`onError ${boom}`]);
    expect(errors).toEqual([]);
  });

  test.each([
    ['its input', nested(defineTree({}), { input: explode })],
    ['its data', nested(defineTree({ data: explode }))],
    ['its entry hook', nested(defineTree({ onEnter: explode }))],
    ['isDone', nested(defineTree({}), { isDone: explode })],
  ])("reports a throw in %s to its owner's onError", (_, machine) => {
    const { leaves, errors } = start(
      defineTree({ states: { a: { machine, onError: 'b' }, b: {} } }),
    );
    expect([leaves(), errors]).toEqual([['b'], []]);
  });
});

describe('forwarding', () => {
  test.each([
    ['shared', 'handled', []],
    ['guarded', 'handled', []],
    ['picky', 'refused', []],
    ['outer', 'handled', ['outer']],
    ['unknown', 'unhandled', []],
    ['confirm', 'deferred', []],
    ['bad', 'failed', [`onError ${boom}`]],
  ])('offers %s to the child first, and the sender sees %s', (message, status, lines) => {
    const { send, log } = checkout();
    expect([send(message).status, log.take()]).toEqual([status, lines]);
  });

  test("does not call a step failed that another region committed, though the child's did", () => {
    const { send, errors } = start(
      defineTree({
        parallel: true,
        states: {
          x: { machine: nested(defineTree({ on: { go: explode } })) },
          y: { states: { y1: { on: { go: 'y2' } }, y2: {} } },
        },
      }),
    );
    expect(send('go')).toMatchObject({ status: 'handled', handledBy: 'y1', entered: ['y2'] });
    expect(errors).toEqual([boom]);
  });

  test('can be turned off', () => {
    const { send, log } = checkout({ forward: false });
    expect([send('next').status, send('shared').status, log.take()]).toEqual([
      'unhandled',
      'handled',
      ['shared'],
    ]);
  });

  test('shows in can', () => {
    const can = (forward: boolean) =>
      ['next', 'picky'].map((type) => checkout({ forward }).machine.snapshot.can(type));
    expect([can(true), can(false)]).toEqual([
      [true, false],
      [false, false],
    ]);
  });

  test("makes the parent wait for the child's async handler", async () => {
    const { machine, send, gate, log } = checkout();
    const outcome = machine.sendAsync('slow');
    expect(send('outer').status).toBe('queued');
    await flush();
    expect(log.take()).toEqual([]);
    gate.resolve();
    expect((await outcome).status).toBe('handled');
    await flush();
    expect([machine.snapshot.children.paying?.state, log.take()]).toEqual([
      'confirming',
      ['outer'],
    ]);
  });

  test('resolves sendAsync with the replay of a message that the child deferred', async () => {
    const { machine, send, leaves } = checkout();
    const outcome = machine.sendAsync('confirm');
    send('next');
    expect([(await outcome).status, leaves()]).toEqual(['handled', ['thanks']]);
  });

  test('reaches a grandchild, whose change reaches the top', () => {
    const inner = defineTree({ states: { a: { on: { go: 'b' } }, b: {} } });
    const { machine, send } = start(
      defineTree({ machine: nested(defineTree({ machine: nested(inner) })) }),
    );
    expect(send('go').status).toBe('handled');
    expect(machine.snapshot.children).toMatchObject({
      root: { children: { root: { state: 'b' } } },
    });
  });
});

describe('emit and tell', () => {
  test("emit reaches the owning state and the child's listeners, with inherited deps", () => {
    const { send, child, log } = checkout();
    const unsubscribe = child.onEmit(({ type }) => log.add(`listener ${type}`));
    send('greet');
    expect(log.take().sort()).toEqual(['hello bakery', 'listener hello']);
    unsubscribe();
    send('greet');
    expect(log.take()).toEqual(['hello bakery']);
  });

  test('an emitted message is not forwarded back to the child', () => {
    const log = createLog();
    const child = defineTree({
      onEnter: ({ emit }) => emit('ready'),
      on: { ready: log.note('child') },
    });
    start(defineTree({ machine: nested(child), on: { ready: log.note('parent') } }));
    expect(log.take()).toEqual(['parent']);
  });

  test('tell reaches a child that gets no forwarded messages', () => {
    const { machine, send } = checkout({ forward: false });
    send('push');
    expect(machine.snapshot.children.paying?.state).toBe('confirming');
  });

  test('tell reaches the child that the same step starts', () => {
    const child = defineTree({ states: { x: { on: { go: 'y' } }, y: {} } });
    const { machine } = start(
      defineTree({ machine: nested(child), onEnter: ({ tell }) => tell('root', 'go') }),
    );
    expect(machine.child('root')?.snapshot.state).toBe('y');
  });

  test('neither happens if the step fails', () => {
    const { send, child, log } = checkout();
    send('greetBadly');
    send('pushBadly');
    expect([child.snapshot.state, log.take()]).toEqual(['card', Array(2).fill(`onError ${boom}`)]);
  });

  test('telling a state that has no machine fails the step', () => {
    expect(checkout().send('pushNobody').error).toEqual(libraryError('NO_MACHINE', 'left'));
  });
});
