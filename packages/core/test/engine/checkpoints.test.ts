import { createMachine, defineTree, nested, nestedEach } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { create, createGate, createLog, flush, libraryError, start } from '../support/harness.js';

function oven() {
  const log = createLog();
  const tree = defineTree<{ data: { root: number; baking: string; served: string } }>()({
    data: 0,
    on: { ding: log.note('ding'), serve: 'served' },
    states: {
      cold: {
        after: { delay: 10, run: log.note('cold timer') },
        on: { bake: 'baking', resume: 'back' },
      },
      baking: {
        ...log.hooks('baking'),
        data: 'dough',
        effect: ({ resumed }) => log.resource(`fan ${resumed}`)(),
        task: ({ resumed }) => log.add(`task ${resumed}`),
        after: { delay: 100, run: log.note('baked'), to: 'cooling' },
        on: {
          glaze: ({ update }) => update('baking', () => 'glazed'),
          remind: ({ schedule }) => schedule('ding', { delay: 30, repeat: true, name: 'bell' }),
          silence: ({ cancel }) => cancel('bell'),
          eat: ({ defer }) => defer(),
          again: 'baking',
          off: 'cold',
        },
        states: { low: { on: { up: 'high' } }, high: {}, back: { history: 'shallow' } },
      },
      cooling: { on: { eat: log.note('eaten') } },
      served: { final: true, data: 'cake' },
    },
  });

  /** A checkpoint from a machine that was sent these messages at time 0. */
  function saved(...messages: string[]) {
    const { machine, send } = start(tree);
    for (const message of messages) send(message);
    log.take();
    return structuredClone(machine.checkpoint());
  }
  return { tree, log, saved };
}

describe('from', () => {
  test('resumes states and data, starting effects and tasks but no entry hook', () => {
    const { tree, log, saved } = oven();
    const { machine, send } = create(tree, { from: saved('bake', 'glaze', 'up') });
    expect(machine.snapshot).toMatchObject({
      status: 'created',
      state: 'high',
      data: { baking: 'glazed' },
    });
    expect(log.take()).toEqual([]);
    machine.start();
    expect(log.take().sort()).toEqual(['open fan true', 'task true']);
    send('again');
    expect(log.take()).toEqual(
      expect.arrayContaining(['exit baking', 'open fan false', 'task false']),
    );
  });

  test.each([
    ['keeps its deadline', 60, 40],
    ['that is overdue fires at once', 5000, 0],
  ])('a timer %s, and only once', (_, now, wait) => {
    const { tree, log, saved } = oven();
    const { clock, leaves } = start(tree, { from: saved('bake'), clock: createTestClock(now) });
    if (wait) clock.advance(wait - 1);
    expect(leaves()).toEqual(['low']);
    clock.advance(wait ? 1 : 0);
    expect(leaves()).toEqual(['cooling']);
    clock.advance(1000);
    expect(log.take().filter((line) => line === 'baked')).toHaveLength(1);
  });

  test('a repeating timer that missed several beats fires once, and keeps its name', () => {
    const { tree, log, saved } = oven();
    const { clock, send } = start(tree, {
      from: saved('bake', 'remind'),
      clock: createTestClock(65),
    });
    log.take();
    clock.advance(0);
    send('silence');
    clock.advance(34);
    expect(log.take()).toEqual(['ding']);
  });

  test('starts no timer of the first state, nor one that had fired', () => {
    const { tree, saved } = oven();
    const first = start(tree);
    first.clock.advance(10);
    expect(start(tree, { from: first.machine.checkpoint() }).clock.pending).toBe(0);
    expect(start(tree, { from: saved('bake') }).clock.pending).toBe(1);
  });

  test('keeps history and deferred messages', () => {
    const { tree, log, saved } = oven();
    expect(start(tree, { from: saved('bake', 'up', 'off') }).send('resume').entered).toEqual([
      'baking',
      'high',
    ]);
    start(tree, { from: saved('bake', 'eat') }).clock.advance(100);
    expect(log.take().at(-1)).toBe('eaten');
  });

  test('a finished machine stays finished, with its output', () => {
    const { tree, saved } = oven();
    const { machine, send } = start(tree, { from: saved('serve') });
    expect(machine.snapshot).toMatchObject({ status: 'done', output: 'cake' });
    expect(send('ding').status).toBe('dropped');
  });

  test('a machine that had not started runs its entry hooks', () => {
    const onEnter = vi.fn();
    const tree = defineTree({ onEnter });
    start(tree, { from: createMachine(tree).checkpoint() });
    expect(onEnter).toHaveBeenCalledOnce();
  });

  test('gives the same checkpoint back, before and after start, and leaves it unchanged', () => {
    const { tree, saved } = oven();
    const messages = ['bake', 'up', 'off', 'resume', 'remind', 'eat'];
    const from = saved(...messages);
    const { machine, clock } = create(tree, { from });
    expect(machine.checkpoint()).toEqual(from);
    expect(machine.start().checkpoint()).toEqual(from);
    clock.advance(100);
    expect(from).toEqual(saved(...messages));
  });

  test('may be a function, called once, that may have nothing to give', () => {
    const { tree, saved } = oven();
    const from = vi.fn(() => saved('bake'));
    expect(start(tree, { from }).leaves()).toEqual(['low']);
    expect(from).toHaveBeenCalledOnce();
    expect(start(tree, { from: () => undefined }).leaves()).toEqual(['cold']);
  });

  test('may be partial: the other states, data and timers start afresh', () => {
    const { tree } = oven();
    const { machine, clock, leaves } = start(tree, {
      from: { active: ['baking'], data: { root: 5 } },
    });
    expect(machine.snapshot.active).toEqual(['root', 'baking', 'low']);
    expect(machine.snapshot.data).toEqual({ root: 5, baking: 'dough' });
    clock.advance(100);
    expect(leaves()).toEqual(['cooling']);
  });

  test('takes no data for states that are not active', () => {
    const { machine } = start(oven().tree, {
      from: { active: ['cold'], data: { baking: 'stale' } },
    });
    expect(machine.snapshot.data).toEqual({ root: 0 });
  });

  test.each([
    [{ active: ['bakng'] }, 'UNKNOWN_STATE'],
    [{ active: ['low', 'high'] }, 'BAD_TARGET'],
    [
      { active: ['cold'], timers: [{ state: 'low', deadline: 1, message: { type: 'x' } }] },
      'BAD_CHECKPOINT',
    ],
  ])('%j is refused by from and by restore, which loses nothing', (from, code) => {
    const { tree, log } = oven();
    expect(() => createMachine(tree, { from: from as never })).toThrow(libraryError(code));
    const { machine, send } = start(tree);
    const { snapshot } = send('bake');
    log.take();
    expect(() => machine.restore(from as never)).toThrow(libraryError(code));
    expect(machine.snapshot).toBe(snapshot);
    expect(log.take()).toEqual([]);
  });
});

describe('restore', () => {
  test('releases what the machine holds, without hooks, and tells subscribers once', () => {
    const { tree, log, saved } = oven();
    const checkpoint = saved('bake', 'up');
    const { machine, send, clock } = start(tree);
    for (const message of ['bake', 'remind', 'eat']) send(message);
    log.take();
    machine.subscribe(({ state }) => log.add(state));
    machine.restore(checkpoint);
    expect(log.take().sort()).toEqual(['close fan false', 'high', 'open fan true', 'task true']);
    expect([machine.checkpoint(), clock.pending]).toEqual([checkpoint, 1]);
  });

  test('drops the queue and discards a running handler', async () => {
    const gate = createGate();
    const { machine, leaves } = start(
      defineTree({
        on: { slow: { run: () => gate.promise, to: 'c' }, fast: 'c' },
        states: { a: {}, b: {}, c: {} },
      }),
    );
    const outcomes = Promise.all([machine.sendAsync('slow'), machine.sendAsync('fast')]);
    machine.restore({ active: ['b'] });
    gate.resolve();
    await flush();
    expect(await outcomes).toMatchObject([{ status: 'dropped' }, { status: 'dropped' }]);
    expect([leaves(), machine.snapshot.pending]).toEqual([['b'], false]);
  });

  test('revives a machine that completed, but not one that was stopped', () => {
    const { tree, saved } = oven();
    const { machine, send } = start(tree);
    send('serve');
    machine.restore(saved('bake'));
    expect(machine.snapshot).toMatchObject({
      status: 'running',
      output: undefined,
      reason: undefined,
    });
    expect(send('up').status).toBe('handled');
    machine.stop();
    expect(() => machine.restore(saved())).toThrow(libraryError('STOPPED'));
  });
});

test('a checkpoint taken during an async handler holds what was last committed', () => {
  const { machine, send } = start(
    defineTree({
      data: 0,
      on: { slow: ({ update }) => (update('root', () => 1), createGate().promise) },
    }),
  );
  send('slow');
  expect(machine.checkpoint().data).toEqual({ root: 0 });
});

test('nested machines resume too, and one that had finished is not reported again', () => {
  const { tree, log } = oven();
  const kitchen = defineTree({
    parallel: true,
    onError: log.note('error'),
    states: {
      main: { machine: nested(tree) },
      spare: {
        machine: nestedEach(tree, { each: () => ({ x: 0, y: 0 }) }),
        onDone: ({ key }) => log.add(`done ${key}`),
      },
    },
  });
  const first = start(kitchen);
  first.send('bake');
  first.machine.child('spare', 'y')!.send('serve');
  const from = structuredClone(first.machine.checkpoint());
  log.take();

  const { machine, clock } = start(kitchen, { from, clock: createTestClock(99) });
  expect(log.take().sort()).toEqual(['open fan true', 'task true']);
  clock.advance(1);
  expect(machine.snapshot.children).toMatchObject({
    main: { state: 'cooling' },
    spare: { x: { state: 'cold' }, y: { status: 'done' } },
  });
});

test("an ended machine resumes with its children's last snapshots, for a view to render", () => {
  const tree = defineTree({ machine: nested(oven().tree) });
  const { machine, send } = start(tree);
  send('bake');
  machine.stop();
  const resumed = start(tree, { from: machine.checkpoint() });
  expect(resumed.machine.snapshot.children).toMatchObject({
    root: { status: 'stopped', state: 'low' },
  });
  expect([resumed.machine.checkpoint(), resumed.clock.pending]).toEqual([machine.checkpoint(), 0]);
});
