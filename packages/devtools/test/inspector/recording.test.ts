// @vitest-environment jsdom
import { createMachine } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { mountInspector } from '@treestate/devtools/inspector';
import { expect, it, vi } from 'vitest';
import { inspect } from './inspect.js';
import { bakery, looseTree, order, oven } from './trees.js';

const clock = createTestClock();
const startOrder = () =>
  createMachine(order, { clock, deps: { charge: () => new Promise(() => {}) } }).start();

it('records each outcome, with what it changed', async () => {
  const { trace } = inspect();
  const { send } = startOrder();
  for (const type of ['pay', 'collect', 'explode'] as const) send(type);
  send({ type: 'add', item: 'tea' });
  send('pay');
  send('tip');

  const { steps } = await trace();
  expect(steps.map(({ title, outcome }) => `${title} ${outcome}`)).toEqual([
    'start started',
    'pay refused',
    'collect unhandled',
    'explode failed',
    '$error handled',
    'add handled',
    'pay handled',
    'tip deferred',
  ]);
  expect(steps[3]!.error).toBe('RangeError: out of dough');
  expect(steps[5]!.changes).toEqual([
    { kind: 'added', path: ['data', 'root', 'items', 0], after: 'tea' },
  ]);
  expect(steps[6]).toMatchObject({ handledBy: 'cart', exited: ['cart'], entered: ['paying'] });
});

it("keeps each machine's latest steps, however busy another is", async () => {
  const { trace } = inspect({ limit: 3 });
  createMachine(oven, { clock }).start();
  const busy = startOrder();
  for (let i = 0; i < 10; i++) busy.send('collect');
  const { steps } = await trace();
  expect(steps.map(({ machine, number }) => [machine, number])).toEqual([
    [0, 1],
    [1, 9],
    [1, 10],
    [1, 11],
  ]);
});

it('forgets machines that ended long ago', async () => {
  const { trace } = inspect({ limit: 5 });
  const { send } = createMachine(bakery, { clock }).start();
  for (let i = 0; i < 300; i++) {
    send({ type: 'bake', keys: [`${i}`] });
    createMachine(oven, { clock }).start().stop();
  }
  const names = (await trace()).machines.map((machine) => machine.name);
  expect(names.filter((name) => name === 'oven')).toHaveLength(10);
  expect(names.filter((name) => name !== 'oven').sort()).toEqual([
    'bakery',
    'oven 297',
    'oven 298',
    'oven 299',
  ]);
});

it('takes in a machine that started earlier, with those nested in it, once', async () => {
  const early = createMachine(bakery, { clock }).start();
  early.send({ type: 'bake', keys: ['rye'] });
  const { trace, watch } = inspect();
  expect((await trace()).machines).toEqual([]);

  const late = createMachine(oven, { clock });
  for (const machine of [early, early, late]) watch(machine);
  late.start();
  early.child('open', 'rye')!.send('ready');
  const { machines, steps } = await trace();
  expect(machines.map(({ name, parent }) => [name, parent])).toEqual([
    ['bakery', undefined],
    ['oven rye', 0],
    ['oven', undefined],
  ]);
  expect(steps.filter((step) => step.title === 'ready')).toHaveLength(1);
  expect(steps.filter((step) => step.machine === 2)).toHaveLength(1);
});

it('replaces itself when mounted again, and keeps the running machines', async () => {
  const first = inspect();
  const machine = startOrder();
  const second = inspect();
  first.unmount();
  machine.send('collect');

  expect(document.querySelectorAll('treestate-inspector')).toHaveLength(1);
  expect((await second.trace()).steps.map((step) => step.title)).toEqual(['first seen', 'collect']);
  expect((await first.trace()).steps.map((step) => step.title)).toEqual(['start']);
});

it('redacts messages, data, changes and errors', async () => {
  const { exportTrace } = inspect({ redact: ['secret'] });
  const tree = looseTree({
    data: { secret: 'first', shown: 'plain' },
    onError: () => {},
    on: {
      set: (ctx: { update(name: string, change: () => object): void }) =>
        ctx.update('root', () => ({ secret: 'second', deep: [{ secret: 'third' }] })),
      fail: () => {
        throw Object.assign(new Error('no'), { secret: 'fourth' });
      },
    },
    states: { idle: {} },
  });
  const { send } = createMachine(tree).start();
  send({ type: 'set', secret: 'fifth' } as never);
  send('fail');

  const text = await exportTrace();
  expect(text).toContain('plain');
  expect(text).not.toMatch(/first|second|third|fourth|fifth/);
});

it("opens in an app's own tests, where there is no layout", async () => {
  inspect().open();
  startOrder();
  const panel = document.querySelector('treestate-inspector')!.shadowRoot!;
  await vi.waitUntil(() => panel.querySelector('.active.leaf'), { timeout: 50_000 });
  expect(panel.querySelector('.active.leaf > .title')!.textContent).toBe('cart');
});

it('reads nothing of the data while the app runs', () => {
  inspect();
  const { proxy: item, revoke } = Proxy.revocable({}, {});
  revoke();
  const errors: unknown[] = [];
  const deps = { charge: async () => {} };
  const machine = createMachine(order, { deps, onError: (error) => errors.push(error) }).start();
  expect(machine.send({ type: 'add', item }).status).toBe('handled');
  expect(errors).toEqual([]);
});

it.each([
  { limit: 0 },
  { limit: Infinity },
  { dock: 'top' },
  { theme: 'blue' },
  { redact: 'card' },
])('refuses the option %o, and leaves the mounted inspector alone', (options) => {
  inspect();
  expect(() => mountInspector(options as never)).toThrow(
    expect.objectContaining({ code: 'BAD_OPTION' }),
  );
  expect(document.querySelectorAll('treestate-inspector')).toHaveLength(1);
});
