// Each row of "What behaves differently" in docs/xstate.md, run in both libraries.
import { createMachine, defineTree, nested, settled } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, test } from 'vitest';
import * as x from 'xstate';
import { read } from '../src/workspace.js';

/** What happened in XState, and what happened in Treestate. */
type Both = [xstate: unknown, treestate: unknown];
type Row = [expected: Both, run: () => Both | Promise<Both>];

function actorOf(config: object, options?: object): x.AnyActor {
  const actor = x.createActor(x.createMachine(config), options);
  actor.subscribe({ error: () => {} });
  return actor.start();
}

const machineOf = (definition: object, options?: object) =>
  createMachine(defineTree(definition), { onError: () => {}, ...options }).start();

function after(actor: x.AnyActor, ...types: string[]): x.AnyMachineSnapshot {
  for (const type of types) actor.send({ type });
  return actor.getSnapshot();
}

function sending(machine: ReturnType<typeof machineOf>, ...types: string[]) {
  for (const type of types) machine.send(type);
  return machine.snapshot;
}

/** Runs a function for each library, and returns what each of them noted. */
async function notes(...runs: ((note: (text: string) => () => void) => unknown)[]): Promise<Both> {
  const logs = runs.map((): string[] => []);
  for (const [at, run] of runs.entries()) await run((text) => () => void logs[at]!.push(text));
  return logs.map((log) => log.join(' ')) as Both;
}

const fail = (): never => {
  throw new Error('Out of order');
};
const never = (): Promise<void> => new Promise(() => {});
const flat = (a: object, more?: object) => ({ initial: 'a', states: { a, b: {}, c: {} }, ...more });

const ROWS: Record<string, Row> = {
  Data: [
    [{ n: 1 }, undefined],
    () => [
      after(actorOf(flat({ on: { go: 'b' } }, { context: { n: 1 } })), 'go').context,
      sending(machineOf(flat({ data: { n: 1 }, on: { go: 'b' } })), 'go').data.a,
    ],
  ],
  '`send` returns': [
    [undefined, 'unhandled'],
    () => [actorOf({}).send({ type: 'go' }), machineOf({}).send('go').status],
  ],
  'The order in a move': [
    ['exit act enter', 'act exit enter'],
    () =>
      notes(
        (note) => {
          const a = { exit: note('exit'), on: { go: { actions: note('act'), target: 'b' } } };
          after(actorOf({ initial: 'a', states: { a, b: { entry: note('enter') } } }), 'go');
        },
        (note) => {
          const a = { onExit: note('exit'), on: { go: { run: note('act'), to: 'b' } } };
          machineOf({ states: { a, b: { onEnter: note('enter') } } }).send('go');
        },
      ),
  ],
  '`stop()`': [
    ['', 'exit'],
    () =>
      notes(
        (note) => actorOf(flat({ exit: note('exit') })).stop(),
        (note) => machineOf(flat({ onExit: note('exit') })).stop(),
      ),
  ],
  'A state targets itself': [
    ['', 'exit'],
    () =>
      notes(
        (note) => after(actorOf(flat({ exit: note('exit'), on: { go: 'a' } })), 'go'),
        (note) => machineOf(flat({ onExit: note('exit'), on: { go: 'a' } })).send('go'),
      ),
  ],
  'The root is told to re-enter': [
    ['enter enter', 'enter'],
    () =>
      notes(
        (note) => {
          const on = { go: { target: '.b', reenter: true } };
          after(actorOf(flat({}, { entry: note('enter'), on })), 'go');
        },
        (note) => {
          const on = { go: { to: 'root', reenter: true } };
          machineOf(flat({}, { onEnter: note('enter'), on })).send('go');
        },
      ),
  ],
  'A parallel state targets one region': [
    [true, false],
    () => {
      const states = { one: flat({ on: { go: 'b' } }), two: { initial: 'd', states: { d: {} } } };
      const actor = actorOf({ type: 'parallel', states, on: { aim: '.two.d' } });
      const machine = machineOf({ parallel: true, states, on: { aim: 'd' } });
      return [
        after(actor, 'go', 'aim').matches({ one: 'a' }),
        sending(machine, 'go', 'aim').active.includes('a' as never),
      ];
    },
  ],
  'An `always` changes nothing': [
    ['a', 'b'],
    () => [
      after(actorOf(flat({ always: [{ actions: () => {} }, { target: 'b' }] }))).value,
      machineOf(flat({ always: [{ run: () => {} }, { to: 'b' }] })).snapshot.state,
    ],
  ],
  'A step changes nothing': [
    ['b', 'a'],
    () => {
      let isReady = false;
      const test = (): boolean => isReady;
      const actor = actorOf(flat({ always: { guard: test, target: 'b' }, on: { go: {} } }));
      const machine = machineOf(flat({ always: { when: test, to: 'b' }, on: { go: () => {} } }));
      isReady = true;
      return [after(actor, 'go').value, sending(machine, 'go').state];
    },
  ],
  'An action throws': [
    ['error', 'running'],
    () => [
      after(actorOf({ on: { go: { actions: fail } } }), 'go').status,
      sending(machineOf({ on: { go: { run: fail } } }), 'go').status,
    ],
  ],
  'An action is async': [
    ['b', 'a'],
    () => [
      after(actorOf(flat({ on: { wait: { actions: never }, go: 'b' } })), 'wait', 'go').value,
      sending(machineOf(flat({ on: { wait: { run: never }, go: 'b' } })), 'wait', 'go').state,
    ],
  ],
  'Async work changes data': [
    [['b 1'], ['a 1', 'b 1']],
    async () => {
      const heard: [string[], string[]] = [[], []];
      const onDone = { target: 'b', actions: x.assign({ n: 1 }) };
      const invoke = { src: x.fromPromise(async () => {}), onDone };
      const actor = actorOf(flat({ invoke }, { context: { n: 0 } }));
      actor.subscribe(({ value, context }) => heard[0].push(`${value} ${context.n}`));
      const tree = defineTree<{ data: { root: number } }>()({
        data: 0,
        states: {
          a: {
            task: async ({ update, goTo }) => {
              await Promise.resolve();
              update('root', () => 1);
              return goTo('b');
            },
          },
          b: {},
        },
      });
      const machine = createMachine(tree).start();
      machine.subscribe(({ state, data }) => heard[1].push(`${state} ${data.root}`));
      await Promise.all([x.waitFor(actor, (it) => it.matches('b')), settled(machine)]);
      return heard;
    },
  ],
  'Async work rejects, with no `onError`': [
    ['error', 'running'],
    async () => {
      const actor = actorOf({ invoke: { src: x.fromPromise(async () => fail()) } });
      const machine = machineOf({ task: async () => fail() });
      await Promise.allSettled([x.toPromise(actor), settled(machine)]);
      return [actor.getSnapshot().status, machine.snapshot.status];
    },
  ],
  'A raised or posted message': [
    [['c'], ['b', 'c']],
    () => {
      const heard: [unknown[], unknown[]] = [[], []];
      const raise = { target: 'b', actions: x.raise({ type: 'next' }) };
      const actor = actorOf(flat({ on: { go: raise } }, { on: { next: '.c' } }));
      const post = { to: 'b', run: (ctx: { post(type: string): void }) => ctx.post('next') };
      const machine = machineOf(flat({ on: { go: post } }, { on: { next: 'c' } }));
      actor.subscribe(({ value }) => heard[0].push(value));
      machine.subscribe(({ state }) => heard[1].push(state));
      after(actor, 'go');
      machine.send('go');
      return heard;
    },
  ],
  'A delayed message, when its state ends': [
    ['c', 'b'],
    () => {
      const [simulated, clock] = [new x.SimulatedClock(), createTestClock()];
      const entry = x.raise({ type: 'late' }, { delay: 10 });
      const actor = actorOf(flat({ entry, on: { go: 'b' } }, { on: { late: '.c' } }), {
        clock: simulated,
      });
      const onEnter = (ctx: { schedule(type: string, options: object): void }) =>
        ctx.schedule('late', { delay: 10 });
      const machine = machineOf(flat({ onEnter, on: { go: 'b' } }, { on: { late: 'c' } }), {
        clock,
      });
      after(actor, 'go');
      machine.send('go');
      simulated.increment(10);
      clock.advance(10);
      return [after(actor).value, machine.snapshot.state];
    },
  ],
  'A delay, after a save and restore': [
    ['a', 'b'],
    () => {
      const [simulated, clock] = [new x.SimulatedClock(), createTestClock()];
      const config = flat({ after: { 10: 'b' } });
      const snapshot = actorOf(config, { clock: simulated }).getPersistedSnapshot();
      const actor = actorOf(config, { clock: simulated, snapshot });
      const definition = flat({ after: { delay: 10, to: 'b' } });
      const from = machineOf(definition, { clock }).checkpoint();
      const machine = machineOf(definition, { clock, from });
      simulated.increment(10);
      clock.advance(10);
      return [after(actor).value, machine.snapshot.state];
    },
  ],
  'A child machine': [
    ['parent', 'child'],
    () =>
      notes(
        (note) => {
          const src = x.createMachine({ on: { go: { actions: note('child') } } });
          after(actorOf({ invoke: { src }, on: { go: { actions: note('parent') } } }), 'go');
        },
        (note) => {
          const machine = nested(defineTree({ on: { go: note('child') } }));
          machineOf({ machine, on: { go: note('parent') } }).send('go');
        },
      ),
  ],
};

test.each(Object.entries(ROWS))('%s', async (_, [expected, run]) => {
  expect(await run()).toEqual(expected);
});

test('the manual has these rows and no others', () => {
  const section = read('docs/xstate.md').split('# What behaves differently')[1]!.split('\n#')[0]!;
  const rows = section.split('\n').filter((line) => line.startsWith('|'));
  expect(rows.slice(2).map((row) => row.split('|')[1]!.trim())).toEqual(Object.keys(ROWS));
});
