import { createMachine, defineTree, nested } from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { boom, create, createLog, explode, libraryError, start } from '../support/harness.js';

describe('the first states', () => {
  test('are the first children by default', () => {
    const tree = defineTree({ states: { a: { states: { a1: {}, a2: {} } }, b: {} } });
    expect(createMachine(tree).snapshot).toMatchObject({
      status: 'created',
      state: 'a1',
      active: ['root', 'a', 'a1'],
    });
  });

  test('are the root alone in a tree with no states', () => {
    expect(start(defineTree({})).machine.snapshot).toMatchObject({
      status: 'running',
      state: 'root',
    });
  });

  test('follow an initial that names a deep descendant, past the initial between', () => {
    const tree = defineTree({
      initial: 'b2',
      states: { a: {}, b: { initial: 'b1', states: { b1: {}, b2: {} } } },
    });
    expect(createMachine(tree).snapshot.active).toEqual(['root', 'b', 'b2']);
  });

  test('follow an initial with one name a region', () => {
    const tree = defineTree({
      parallel: true,
      initial: ['z2', 'x2'],
      states: {
        x: { states: { x1: {}, x2: {} } },
        y: { states: { y1: {}, y2: {} } },
        z: { states: { z1: {}, z2: {} } },
      },
    });
    expect(create(tree).leaves()).toEqual(['x2', 'y1', 'z2']);
  });

  test('may be named like integers once initial is set', () => {
    const tree = defineTree({ initial: '2', states: { '2': { on: { go: '1' } }, '1': {} } });
    expect(start(tree).send('go')).toMatchObject({ exited: ['2'], entered: ['1'] });
  });

  test('follow an initial function, which sees input, deps and its own data', () => {
    const tree = defineTree<{ input: { root: number }; data: { root: number }; deps: { by: 2 } }>()(
      {
        data: ({ input, deps }) => input * deps.by,
        initial: ({ data, input }) => (data.root + input > 10 ? 'many' : 'few'),
        states: { few: {}, many: {} },
      },
    );
    expect(createMachine(tree, { input: 3, deps: { by: 2 } }).snapshot.state).toBe('few');
    expect(createMachine(tree, { input: 4, deps: { by: 2 } }).snapshot.state).toBe('many');
  });

  test('cannot be outside the state whose initial function chose them', () => {
    const tree = defineTree({ states: { a: { initial: () => 'b', states: { a1: {} } }, b: {} } });
    expect(() => createMachine(tree)).toThrow(libraryError('BAD_INITIAL', 'a'));
  });
});

describe('createMachine', () => {
  test('evaluates data once and does nothing else', () => {
    const log = createLog();
    const { machine, clock } = create(
      defineTree({
        ...log.hooks('root'),
        data: log.note('data'),
        effect: log.resource('socket'),
        task: log.note('task'),
        always: { run: log.note('always') },
        after: { delay: 1 },
        machine: nested(defineTree({ ...log.hooks('child') })),
      }),
    );
    expect([log.take(), clock.pending]).toEqual([['data'], 0]);
    machine.start();
    expect(log.take()).not.toContain('data');
  });

  test('throws what data or initial throws', () => {
    expect(() => createMachine(defineTree({ data: explode }))).toThrow(boom);
    expect(() => createMachine(defineTree({ initial: explode, states: { a: {} } }))).toThrow(boom);
  });

  test('gives machines of one tree nothing in common', () => {
    const tree = defineTree<{ data: { root: number } }>()({
      data: 0,
      states: {
        a: { on: { go: { run: ({ update }) => update('root', () => 1), to: 'b' } } },
        b: {},
      },
    });
    const [first, second] = [start(tree), start(tree)];
    first.send('go');
    expect(second.machine.snapshot).toMatchObject({ state: 'a', data: { root: 0 } });
  });

  test('asks a deps function for the current ones', () => {
    const seen: unknown[] = [];
    let rate = 1;
    const tree = defineTree({ on: { look: ({ deps }) => void seen.push(deps.rate) } });
    const { send } = start(tree, { deps: () => ({ rate }) });
    send('look');
    rate = 2;
    send('look');
    expect(seen).toEqual([1, 2]);
  });

  test('uses the system clock and console.error by default', ({ onTestFinished }) => {
    vi.useFakeTimers();
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => void (vi.useRealTimers(), printed.mockRestore()));
    createMachine(defineTree({ after: { delay: 50, run: explode } })).start();
    vi.advanceTimersByTime(50);
    expect(printed.mock.calls).toEqual([[boom]]);
  });
});

describe('start', () => {
  test('runs entry hooks, then always, then effects, then earlier messages, and only once', () => {
    const log = createLog();
    const { machine, send } = create(
      defineTree({
        ...log.hooks('root'),
        effect: log.resource('root'),
        states: {
          a: { ...log.hooks('a'), effect: log.resource('a'), always: 'b' },
          b: { effect: log.resource('b'), on: { '*': ({ message }) => log.add(message.type) } },
        },
      }),
    );
    expect([send('one').status, send('two').status]).toEqual(['queued', 'queued']);
    expect(machine.start().start()).toBe(machine);
    expect(log.take().join()).toBe('enter root,enter a,exit a,open root,open b,one,two');
  });

  test('keeps initialSnapshot as it was', () => {
    const { machine } = create(defineTree({ states: { a: { always: 'b' }, b: {} } }));
    const first = machine.snapshot;
    machine.start();
    expect(machine.initialSnapshot).toBe(first);
    expect(first).toMatchObject({ status: 'created', state: 'a' });
    expect(machine.snapshot).toMatchObject({ status: 'running', state: 'b' });
  });

  test("gives the machine's input to the root's entry hook", () => {
    const onEnter = vi.fn();
    start(defineTree({ onEnter: ({ input }) => onEnter(input) }), { input: 7 });
    expect(onEnter.mock.calls).toEqual([[7]]);
  });

  test('that fails stops the machine with a failure, holding nothing', async () => {
    const log = createLog();
    const { machine, errors, clock } = create(
      defineTree({
        effect: log.resource('socket'),
        after: { delay: 1 },
        states: { a: { onEnter: explode } },
      }),
    );
    const early = machine.sendAsync('hello');
    machine.start();
    expect(machine.snapshot).toMatchObject({ status: 'stopped', reason: 'failure' });
    expect([errors, log.take(), clock.pending]).toEqual([[boom], [], 0]);
    expect((await early).status).toBe('dropped');
  });
});

test('a passive machine takes messages and records timers, but starts nothing', () => {
  const log = createLog();
  const busy = { effect: log.resource('socket'), task: log.note('task'), after: { delay: 10 } };
  const { machine, send, clock } = start(
    defineTree({
      states: {
        a: { on: { go: 'b' } },
        b: { ...busy, ...log.hooks('b'), machine: nested(defineTree(busy)) },
      },
    }),
    { passive: true },
  );
  expect(send('go').status).toBe('handled');
  expect([log.take(), clock.pending]).toEqual([['enter b'], 0]);
  expect(machine.checkpoint().timers).toMatchObject([{ state: 'b', deadline: 10 }]);
});
