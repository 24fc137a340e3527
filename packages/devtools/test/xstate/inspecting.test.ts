// @vitest-environment jsdom
import { inspectXState } from '@treestate/devtools/xstate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  type AnyActor,
  assign,
  createActor,
  createMachine,
  fromPromise,
  raise,
  setup,
  SimulatedClock,
  toPromise,
  waitFor,
} from 'xstate';
import { inspect } from '../inspector/inspect.js';
import { actorOf, watching } from './inspected.js';
import { payment, shop } from './machines.js';

const fail = (): never => {
  throw new Error('Out of order');
};
const quietly = () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
};

describe('the timeline', () => {
  const door = createMachine({
    id: 'door',
    context: { visits: 0 },
    initial: 'closed',
    states: {
      closed: {
        on: {
          open: { target: 'opening', actions: assign({ visits: 1 }) },
          knock: { target: 'closed', reenter: true },
          force: { guard: () => false, target: 'gone' },
          remove: 'gone',
        },
      },
      opening: { always: 'open' },
      open: { entry: raise({ type: 'slam' }), on: { slam: 'closed' } },
      gone: { type: 'final' },
    },
  });

  test('has a row for each event, with its outcome', async () => {
    quietly();
    const read = watching();
    const actor = actorOf(door);
    actor.send({ type: 'knock' });
    actor.start();
    for (const type of ['force', 'slam', 'remove', 'open']) actor.send({ type });
    const { lines, machines } = await read();
    expect(lines).toEqual([
      'door: start started',
      'door: knock handled',
      'door: force refused',
      'door: slam unhandled',
      'door: remove handled',
      'door: end done',
      'door: open dropped',
    ]);
    expect(machines).toMatchObject([{ status: 'done', active: ['root', 'gone'] }]);
  });

  test('a step holds its event, its changes, and every arrow and state on its way', async () => {
    const read = watching();
    const actor = actorOf(door).start();
    actor.send({ type: 'open', by: 'Ada' } as never);
    actor.send({ type: 'knock' });
    const { steps, arrowsOf } = await read();
    expect(steps[1]).toMatchObject({
      message: { type: 'open', by: 'Ada' },
      handledBy: 'closed',
      exited: ['closed', 'opening', 'open'],
      entered: ['opening', 'open', 'closed'],
      changes: [{ path: ['data', 'context', 'visits'], before: 0, after: 1 }],
    });
    expect(arrowsOf(steps[1]!)).toEqual(['closed → opening', 'opening → open', 'open → closed']);
    expect(steps[2]).toMatchObject({ exited: ['closed'], entered: ['closed'], changes: [] });
  });

  test('a transition that loses to that of another region does not light up', async () => {
    const regions = { a: { on: { go: '#first' } }, b: { on: { go: '#second' } } };
    const both = { type: 'parallel', states: regions } as const;
    const states = { both, first: { id: 'first' }, second: { id: 'second' } };
    const read = watching();
    actorOf(createMachine({ initial: 'both', states }))
      .start()
      .send({ type: 'go' });
    const { steps, arrowsOf } = await read();
    expect(arrowsOf(steps[1]!)).toEqual(['both.a → first']);
  });

  test('an actor that starts from a snapshot is restored', async () => {
    const snapshot = createActor(door).getPersistedSnapshot();
    const read = watching();
    actorOf(door, { snapshot }).start();
    expect((await read()).lines).toEqual(['door: restore restored']);
  });

  test('is kept from before the panel is mounted, and can be read back as a trace', async () => {
    actorOf(shop).start().send({ type: 'buy' });
    const { trace, lines } = await watching()();
    expect(lines).toContain('shop: buy handled');
    await expect(inspect().importTrace(JSON.stringify(trace))).resolves.toBeUndefined();
  });

  test('begins where a running system is first inspected, and hears each event once', async () => {
    const read = watching();
    const actor = createActor(door).start();
    actor.system.inspect(inspectXState());
    actor.system.inspect(inspectXState());
    actor.send({ type: 'knock' });
    actor.stop();
    const lines = ['door: first seen started', 'door: knock handled', 'door: stop stopped'];
    expect((await read()).lines).toEqual(lines);
  });
});

describe('child actors', () => {
  test('are listed under their parent, and causes come before their effects', async () => {
    const read = watching();
    const actor = actorOf(shop).start();
    actor.send({ type: 'buy' });
    await toPromise(Object.values(actor.getSnapshot().children).at(-1) as AnyActor);
    const running = (await read()).machines.map(({ name, status }) => `${name} ${status}`);
    expect(running).toEqual([
      'shop running',
      'socket running',
      'payment till running',
      'prices done',
    ]);

    actor.send({ type: 'pay' });
    const { lines } = await read();
    expect(lines.slice(lines.indexOf('shop: pay handled'))).toEqual([
      'shop: pay handled',
      'payment till: pay handled',
      'payment till: end done',
      'shop: thanks unhandled',
      'shop: payment till onDone handled',
    ]);
    expect((await read()).steps.findLast(({ title }) => title === 'end')!.active).toEqual([]);
  });

  test('a spawned one goes by its id, and shows in the context as a name', async () => {
    const list = setup({ actors: { payment } }).createMachine({
      context: ({ spawn }) => ({ first: spawn('payment', { id: 'first' }) }),
    });
    const read = watching();
    actorOf(list).start();
    expect((await read()).machines).toMatchObject([
      { name: 'machine', data: { context: { first: '[actor first]' } } },
      { name: 'payment first', active: ['root', 'idle'] },
    ]);
  });
});

test("delays count down by the actor's clock, beside the actors that are running", async () => {
  const clock = new SimulatedClock();
  const kettle = createMachine({
    initial: 'heating',
    entry: raise({ type: 'descale' }, { delay: 9000 }),
    states: {
      heating: {
        invoke: { id: 'sensor', src: fromPromise(() => new Promise(() => {})) },
        after: { 3000: 'hot' },
      },
      hot: {},
    },
  });
  const read = watching();
  actorOf(kettle, { clock }).start();
  clock.increment(1000);
  expect((await read()).machines[0]!.activities).toMatchObject([
    { kind: 'task', state: 'heating', label: 'sensor', ms: 1000 },
    { kind: 'timer', state: 'root', label: 'descale', ms: 8000 },
    { kind: 'timer', state: 'heating', label: 'after 3s', ms: 2000 },
  ]);

  clock.increment(2000);
  const { machines, lines } = await read();
  expect(machines[0]!.activities).toMatchObject([{ label: 'descale', ms: 6000 }]);
  expect(lines.slice(-2)).toEqual(['machine: after 3s handled', 'sensor: stop stopped']);
});

test('redaction reaches the context, inputs, outputs, errors and the snapshots of children', async () => {
  const child = createMachine({ context: { token: 'secret-child' } });
  const machine = createMachine({
    context: ({ input, spawn }) => ({ ...(input as object), child: spawn(child) }),
    initial: 'asking',
    states: {
      asking: {
        invoke: [
          { src: child, onSnapshot: {} },
          { src: fromPromise(async () => 'secret-output'), input: { token: 'secret-input' } },
          { src: fromPromise(() => Promise.reject({ hint: 'secret-error' })), onError: 'over' },
        ],
      },
      over: {},
    },
  });
  const read = watching({ redact: ['token', 'output', 'error.hint'] });
  const actor = actorOf(machine, { input: { token: 'secret-start', user: 'Ada' } }).start();
  await waitFor(actor, (snapshot) => snapshot.matches('over'));
  const text = JSON.stringify((await read()).trace);
  expect(text).toContain('Ada');
  expect(text.match(/secret-\w+/g)).toBeNull();
});

describe('an error, which XState does not report to inspectors, ends the actor', () => {
  const error = expect.stringContaining('Out of order');

  test.each([
    ['an action', { on: { go: { actions: fail } } }, ['start started', 'go failed']],
    ['a guard', { on: { go: { guard: fail } } }, ['start started', 'go failed']],
    ['the context', { context: fail }, ['start started']],
    ['an entry action', { entry: fail }, ['start started']],
  ])('in %s', async (_, config, before) => {
    quietly();
    const read = watching();
    actorOf(createMachine(config as object))
      .start()
      .send({ type: 'go' });
    const { steps, machines } = await read();
    const kept = steps.filter(({ outcome }) => outcome !== 'dropped');
    expect(kept.map((it) => `${it.title} ${it.outcome}`)).toEqual([
      ...before,
      'stop (error) stopped',
    ]);
    expect(JSON.stringify(kept.at(-1)!.error)).toEqual(error);
    expect(machines[0]!.status).toBe('stopped');
  });

  test('in a child, and then its parent', async () => {
    const child = createMachine({ id: 'child', on: { go: { actions: fail } } });
    const read = watching();
    const actor = actorOf(createMachine({ id: 'parent', invoke: { id: 'child', src: child } }));
    actor.start().getSnapshot().children.child.send({ type: 'go' });
    expect((await read()).lines.slice(2)).toEqual([
      'child: go failed',
      'child: stop (error) stopped',
      'parent: child onError failed',
      'parent: stop (error) stopped',
    ]);
  });
});

test('an actor that is never started is not listed', async () => {
  const read = watching();
  actorOf(createMachine({ id: 'unstarted', invoke: { src: payment } })).send({ type: 'early' });
  expect(JSON.stringify((await read()).trace)).not.toContain('unstarted');
});

test('an actor of another major version gets one warning, and nothing is thrown', () => {
  const warn = quietly();
  const actorRef = { logic: { getStateNodeById() {}, provide() {}, root: {} } };
  for (const type of ['@xstate.actor', '@xstate.transition']) inspectXState()({ type, actorRef });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('from XState 6 or later')]]);
});
