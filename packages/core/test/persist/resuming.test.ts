import { defineTree, type Machine, nested, nestedEach, type Tree } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, test } from 'vitest';
import { create, createLog, start } from '../support/harness.js';

/** Saves a machine and starts another from the text, some time later. */
function reload(machine: Machine, later = 0) {
  const tree: Tree = machine.tree;
  const clock = createTestClock(machine.clock.now() + later);
  return start(tree, { clock, from: load(tree, save(machine)) });
}

describe('timers', () => {
  const log = createLog();
  const tree = defineTree({
    states: {
      waiting: { after: { delay: 1000, run: log.note('fired'), to: 'late' }, on: { skip: 'calm' } },
      late: {},
      calm: {
        on: {
          tick: log.note('tick'),
          repeat: (c) => c.schedule('tick', { delay: 10, repeat: true }),
        },
      },
    },
  });

  test('saved during a delay, it fires at its deadline, once', () => {
    const first = start(tree);
    first.clock.advance(400);
    const { machine, clock } = reload(first.machine, 100);
    clock.advance(499);
    expect(machine.snapshot.state).toBe('waiting');
    clock.advance(1);
    expect(machine.snapshot.state).toBe('late');
    clock.advance(10_000);
    expect(log.take()).toEqual(['fired']);
  });

  test('restored into a state with no timers, none of the initial state fires', () => {
    const first = start(tree);
    first.send('skip');
    const { machine, clock } = reload(first.machine);
    expect(clock.pending).toBe(0);
    clock.advance(10_000);
    expect([machine.snapshot.state, log.take()]).toEqual(['calm', []]);
  });

  test('a repeating timer that is long overdue fires once, then keeps its interval', () => {
    const first = start(tree);
    first.send('skip');
    first.send('repeat');
    const { clock } = reload(first.machine, 86_400_000);
    clock.advance(9);
    expect(log.take()).toEqual(['tick']);
    clock.advance(1);
    expect(log.take()).toEqual(['tick']);
  });
});

test('saved after visiting a state with history, the history target still resumes there', () => {
  const tree = defineTree({
    states: {
      form: {
        on: { help: 'help' },
        states: { name: { on: { next: 'age' } }, age: {}, last: { history: 'shallow' } },
      },
      help: { on: { back: 'last' } },
    },
  });
  const first = start(tree);
  first.send('next');
  first.send('help');
  expect(reload(first.machine).send('back').entered).toEqual(['form', 'age']);
});

describe('data', () => {
  const holding = (data: unknown) => start(defineTree({ data: () => data })).machine;
  const cycle: unknown[] = [];
  cycle.push({ cycle });

  test.each(
    Object.entries({
      Date: new Date(1e12),
      Map: new Map([[{ id: 1 }, new Set([1, 2])]]),
      BigInt: -(2n ** 80n),
      undefined: undefined,
      'undefined member': { member: undefined },
      null: null,
      'odd number': [NaN, -0, Infinity, -Infinity],
      'falsy value': [0, '', false],
      RegExp: /a+/giu,
      URL: new URL('https://example.com/?q=1'),
      'typed array': Uint8Array.of(1, 2, 3),
      'lone surrogate': '\ud800',
      cycle,
    }),
  )('that holds a %s comes back equal', (_, data) => {
    expect(reload(holding(data)).machine.snapshot.data).toStrictEqual({ root: data });
  });

  test('that two states and a nested machine share is still one object', () => {
    const user = { name: 'Ada' };
    const child = defineTree({ data: ({ input }) => input });
    const tree = defineTree({
      data: [user],
      states: { open: { data: user, machine: nested(child, { input: () => user }) } },
    });
    const { machine } = reload(start(tree).machine);
    const { root, open } = machine.snapshot.data;
    expect(open).not.toBe(user);
    expect((root as unknown[])[0]).toBe(open);
    expect(machine.child('open')!.snapshot.data.root).toBe(open);
  });

  test('is kept for states and keys named like members of Object', () => {
    const child = defineTree({ data: ({ input }) => input });
    const each = () => JSON.parse('{ "__proto__": 1, "": 2 }') as Record<string, number>;
    const states: Record<string, object> = {
      constructor: { data: 7, machine: nestedEach(child, { each }) } as object,
    };
    const original = start(defineTree({ states })).machine;
    const text = save(original, { codecs: {}, children: {} });
    expect(load(original.tree, text, { codecs: {}, schemas: {} })).toEqual(original.checkpoint());
  });
});

describe('status', () => {
  const log = createLog();
  const tree = defineTree({
    states: {
      working: {
        ...log.hooks('working'),
        effect: ({ resumed }) => log.add(`effect ${resumed}`),
        on: { finish: 'finished' },
      },
      finished: { final: true, data: 0 },
    },
  });

  test('a running machine starts its effects again, but not its entry hooks', () => {
    const { machine } = start(tree);
    log.take();
    reload(machine);
    expect(log.take()).toEqual(['effect true']);
  });

  test('one that had not started runs its entry hooks', () => {
    log.take();
    reload(create(tree).machine);
    expect(log.take()).toEqual(['enter working', 'effect false']);
  });

  test('one that had completed keeps its output', () => {
    const { machine, send } = start(tree);
    send('finish');
    expect(reload(machine).machine.snapshot).toMatchObject({ status: 'done', output: 0 });
  });

  test('one that was stopped stays stopped, with its reason', () => {
    const { machine } = start(tree);
    machine.stop('shutdown');
    expect(reload(machine).machine.snapshot).toMatchObject({
      status: 'stopped',
      reason: 'shutdown',
    });
  });

  test('a loaded save restores a machine that is elsewhere', () => {
    const { machine, send } = start(tree);
    const text = save(machine);
    send('finish');
    machine.restore(load(tree, text));
    expect(machine.snapshot).toMatchObject({ status: 'running', state: 'working' });
  });
});
