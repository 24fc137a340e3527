import { defineTree, nested, type Tree } from '@treestate/core';
import { load, saved } from '@treestate/core/persist';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { flush } from '../support/harness.js';
import { channels } from './channels.js';
import { MemoryStorage, openTab, SlowStorage } from './support.js';

afterEach(() => void vi.unstubAllGlobals());

type Config = Parameters<typeof defineTree>[0];
interface Actions {
  post(type: string): void;
  update(state: string, change: () => unknown): void;
  schedule(type: string, options: object): void;
}

/** A cart with some states, and two tabs of it. `saveOf` is what a reload would find. */
function twoTabs(states: object, { isAsync = false, sync = false } = {}) {
  const add = ({ update }: Actions) => update('root', () => ['tea']);
  const tree = defineTree({ data: [], on: { add, focus() {} }, states } as Config) as Tree;
  const memory = new MemoryStorage();
  const storage = isAsync ? new SlowStorage(memory) : memory;
  const tab = openTab(tree, storage, { sync });
  return {
    tab,
    async addElsewhere() {
      await saved(tab.machine);
      // It runs no task, and so stays where it is.
      const other = openTab(tree, storage, {}, { passive: true });
      other.add('tea');
      await saved(other.machine);
    },
    async saveOf() {
      await flush();
      await saved(tab.machine);
      const { active, data } = load(tree, memory.getItem('k')!);
      return [active.at(-1), data.root];
    },
  };
}

/** Each call of `wait` ends at the next `end`. */
const waiting: (() => void)[] = [];
const wait = () => new Promise<void>((resolve) => waiting.push(resolve));
async function end() {
  for (const resolve of waiting.splice(0)) resolve();
  await flush();
}
afterEach(() => void waiting.splice(0));

const posting = (type: string) => async (ctx: Actions) => {
  await wait();
  ctx.post(type);
};

describe.each([false, true])('with isAsync: %s', (isAsync) => {
  const child = defineTree({
    states: { x: { after: { delay: 50, to: 'y' } }, y: { final: true } },
  });

  test.each<[string, object]>([
    ['an idle timer', { idle: { delay: 50, to: 'b' } }],
    ['a timer that ends it', { after: { delay: 50, to: 'over' } }],
    ['what a timer posts', { after: { delay: 50, run: (ctx: Actions) => ctx.post('go') } }],
    ['a scheduled message', { onEnter: (ctx: Actions) => ctx.schedule('go', { delay: 50 }) }],
    ['a task', { task: { run: wait, onDone: 'b' } }],
    ['a task that fails', { task: { run: () => wait().then(() => JSON.parse('')), onError: 'b' } }],
    ['what a task posts', { task: posting('go') }],
    ['an effect', { effect: (ctx: Actions) => void posting('go')(ctx) }],
    ['a nested machine', { machine: nested(child), onDone: 'b' }],
  ])("a tab that is moved by %s leaves another tab's save", async (_, a) => {
    const states = {
      a: { ...a, on: { go: 'b' } },
      b: { idle: { delay: 500, run() {} } },
      over: { final: true },
    };
    const { tab, addElsewhere, saveOf } = twoTabs(states, { isAsync });
    await addElsewhere();
    tab.clock.advance(50);
    await end();
    expect(tab.state()).not.toBe('a');
    tab.clock.advance(1);
    tab.send('focus');
    expect(await saveOf()).toEqual(['a', ['tea']]);
  });

  const payment = defineTree({
    states: {
      x: { on: { pay: 'y', charge: 'y' } },
      y: { task: { run: wait, onDone: 'z' } },
      z: { final: true },
    },
  });
  const paying = (state: object) => ({ cart: { on: { pay: 'paying' } }, paying: state });
  const tell = (ctx: { tell(state: string, type: string): void }) => ctx.tell('cart', 'charge');

  test.each<[string, object]>([
    ['its result', paying({ task: { run: wait, onDone: 'paid' } })],
    ['its error', paying({ task: () => wait().then(() => JSON.parse('')), onError: 'paid' })],
    ['what it posts', paying({ task: posting('ok'), on: { ok: 'paid' } })],
    [
      'the task after it',
      {
        ...paying({ task: { run: wait, onDone: 'booking' } }),
        booking: { task: { run: wait, onDone: 'paid' } },
      },
    ],
    ['a nested machine that took it', { cart: { machine: nested(payment), onDone: 'paid' } }],
    [
      'a nested machine that was told',
      { cart: { machine: nested(payment, { forward: false }), on: { pay: tell }, onDone: 'paid' } },
    ],
  ])('a task that a message began is saved over it: %s', async (_, states) => {
    const { tab, addElsewhere, saveOf } = twoTabs({ ...states, paid: {} }, { isAsync });
    await saved(tab.machine);
    tab.send('pay');
    await addElsewhere();
    await end();
    if (tab.state() === 'booking') await addElsewhere().then(end);
    expect(await saveOf()).toEqual(['paid', []]);
  });
});

let laps = 0;
const lap = ({ update }: Actions) => update('on', () => ++laps);

test.each<[string, object]>([
  ['a timer', { after: { delay: 50, to: 'on', reenter: true }, onEnter: lap }],
  ['a task', { task: { run: wait, onDone: { to: 'on', reenter: true } }, onEnter: lap }],
  [
    'a task that goes on',
    {
      on: { lap },
      async task(ctx: Actions) {
        for (let i = 0; i < 2; i++) await posting('lap')(ctx);
      },
    },
  ],
])('a loop that a message began goes on by itself: %s', async (_, on) => {
  const { tab, addElsewhere, saveOf } = twoTabs({
    off: { on: { go: 'on' } },
    on: { data: 0, ...on },
  });
  tab.send('go');
  await end();
  await addElsewhere();
  const before = laps;
  tab.clock.advance(50);
  await end();
  expect(laps).toBe(before + 1);
  expect(await saveOf()).toEqual(['on', ['tea']]);
});

test('a message that only a nested machine takes is a change', async () => {
  const child = defineTree({ states: { x: { on: { go: 'y' } }, y: {} } });
  const { tab, addElsewhere, saveOf } = twoTabs({ a: { machine: nested(child) } });
  await addElsewhere();
  tab.send('go');
  expect(await saveOf()).toEqual(['a', []]);
});

test('a tab that has stood back saves again once it is sent a change', async () => {
  const { tab, addElsewhere, saveOf } = twoTabs({
    a: { after: { delay: 50, to: 'b' } },
    b: { on: { go: 'c' } },
    c: { after: { delay: 50, to: 'd' } },
    d: {},
  });
  await addElsewhere();
  tab.clock.advance(50);
  tab.send('go');
  tab.clock.advance(50);
  expect(await saveOf()).toEqual(['d', []]);
});

test('a change is not forgotten among the idle messages that a slow write lets pile up', async () => {
  const states = { a: { on: { go: 'b' } }, b: { idle: { delay: 500, run() {} } } };
  const { tab, addElsewhere, saveOf } = twoTabs(states, { isAsync: true });
  await addElsewhere();
  tab.send('go');
  for (let i = 0; i < 50; i++) {
    tab.clock.advance(1);
    tab.send('focus');
  }
  expect(await saveOf()).toEqual(['b', []]);
});

test('with sync, a tab whose timer fires before it has heard follows the newer save', async () => {
  vi.stubGlobal('BroadcastChannel', channels.reset());
  const states = { a: { after: { delay: 50, to: 'b' } }, b: {} };
  const { tab, addElsewhere, saveOf } = twoTabs(states, { sync: true });
  await flush();
  await addElsewhere();
  tab.clock.advance(50);
  await flush();
  tab.clock.advance(1000);
  expect(await saveOf()).toEqual(['b', ['tea']]);
});

test('a message is dropped if its machine is stopped before the save has been read', async () => {
  const storage = new SlowStorage();
  const heard: string[] = [];
  const { machine } = openTab(defineTree({ states: { a: { on: { go: 'b' } }, b: {} } }), storage);
  machine.observe((event) => event.type === 'step' && heard.push(event.outcome.status));
  const outcome = machine.sendAsync('go');
  expect(machine.send('go').status).toBe('queued');
  machine.stop();
  await saved(machine);
  expect([(await outcome).status, heard]).toEqual(['dropped', ['dropped', 'dropped']]);
  expect(storage.memory.items.size).toBe(0);
});
