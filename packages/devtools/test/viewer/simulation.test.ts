import { describe, expect, test } from 'vitest';
import type { Run } from '../../src/inspector/model/run.js';
import type { Ending } from '../../src/viewer/wire/simulation.js';
import { moduleOf } from '../cli/project.js';
import { createAppProject } from './apps.js';
import { Page, startViewer, titlesOf } from './viewer.js';

const SHOP = `
import { defineTree, nested, nestedEach } from '@treestate/core';
const inStock = ({ deps }) => deps.stock.has('tea');
const isSmall = ({ message }) => message.count < 3;
const card = defineTree({
  states: {
    asking: { task: { label: 'ask the bank', run: ({ deps }) => deps.bank.ask(), onDone: [{ when: inStock, to: 'sure' }] } },
    sure: { final: true },
  },
});
export const shop = defineTree({
  data: ({ input }) => ({ owner: input.user.id }),
  effect: () => void console.error('the effect ran'),
  onEnter: ({ deps }) => deps.log.write('open'),
  states: {
    cart: {
      on: {
        buy: { when: inStock, run: ({ deps }) => deps.track('buy'), to: 'paying' },
        pack: { when: isSmall, to: 'packing' },
        check: 'checking',
        card: 'byCard',
        list: 'listing',
        route: ({ deps, goTo }) => (deps.isLocal() ? goTo('packing') : goTo('sorry')),
      },
    },
    paying: { task: { label: 'charge', run: async () => ({ total: 1 }), onDone: 'paid', onError: 'sorry' }, on: { cancel: 'cart' } },
    checking: { task: async ({ deps, goTo }) => goTo((await deps.check()) ? 'packing' : 'sorry') },
    byCard: { machine: nested(card), onDone: 'packing' },
    listing: { machine: nestedEach(card, { each: ({ deps }) => deps.cards }), after: { delay: ({ deps }) => deps.wait, to: 'cart' } },
    paid: { data: ({ input }) => ({ total: input.total }) },
    packing: {},
    sorry: {},
  },
});`;

const LOGIN = `
import { fromPromise, setup } from 'xstate';
export default setup({
  actors: { fetchUser: fromPromise(async () => ({ isAdmin: true })) },
}).createMachine({
  context: ({ input }) => ({ tries: input.tries }),
  initial: 'out',
  states: {
    out: { on: { logIn: { guard: 'isOnline', actions: 'missing', target: 'asking' } } },
    asking: {
      invoke: {
        src: 'fetchUser',
        onDone: [{ guard: ({ event }) => event.output.isAdmin, target: 'admin' }, 'guest'],
        onError: 'out',
      },
    },
    admin: {},
    guest: {},
  },
});`;

const JOBS = `
import { defineLifecycle } from '@treestate/core/lifecycle';
export const jobs = defineLifecycle()({
  field: 'status',
  states: ['created', 'started'],
  events: { start: { from: 'created', if: (job) => job.fuel > 0 } },
});`;

const FAULTY = `import { defineTree } from '@treestate/core';
interface Order {
  total: number;
}

export const faulty = defineTree({
  on: {
    pay: ({ message }: { message: Order }): void => {
      // Types and comments above a throw must not move its line.

      throw new Error('No funds');
    },
  },
});`;

const project = createAppProject({
  'faulty.ts': FAULTY,
  'shop.ts': SHOP,
  'login.ts': LOGIN,
  'jobs.ts': JOBS,
});

async function simulate(file: string, name: string, folder = project.folder) {
  const viewer = await startViewer(folder, [file]);
  const page = new Page(viewer);
  const run = await page.run(name);
  const simulation = () => page.status!.simulation!;
  return {
    ...{ viewer, page, run, simulation },
    send: async (type: string, fields = {}) =>
      (await run.perform({ type: 'send', message: { type, ...fields } })).outcome,
    async choose(label: string, option: string) {
      const { id } = await page.until(() =>
        simulation().choices.find((each) => each.label.includes(label)),
      );
      await page.ask({ type: 'decide', decision: { type: 'choice', id, option } });
    },
    async end(ending: Ending) {
      const task = await page.until(() => simulation().tasks[0]);
      await page.ask({ type: 'decide', decision: { type: 'task', id: task.id, ending } });
      await page.until(() => simulation().tasks[0]?.id !== task.id);
      return task;
    },
  };
}

const troubleIn = (run: Run) => run.history.items.filter(({ error }) => error !== undefined);

describe('a simulated tree', () => {
  test("gives a failure's stack with the lines of the source file", async () => {
    const { page, run, send } = await simulate('faulty.ts', 'faulty');
    expect(await send('pay')).toBe('failed');
    const { why } = await page.until(() => troubleIn(run)[0]);
    expect(why!.stack![0]).toMatch(/faulty\.ts:11:\d+\)?$/);
  });

  test('has a guard that needs deps say no, until the reader answers for it', async () => {
    const { viewer, run, send, choose, simulation } = await simulate('shop.ts', 'shop');
    expect(await send('buy')).toBe('refused');
    expect(simulation().choices).toMatchObject([
      { state: 'cart', label: 'buy [inStock] → paying', needsReader: true },
      { label: 'pack [isSmall] → packing', needsReader: false },
      { label: 'route', needsReader: true, options: ['Auto', '→ packing', '→ sorry', 'Stay'] },
    ]);
    await choose('buy', 'Yes');
    expect(await send('buy')).toBe('handled');
    expect(troubleIn(run)).toEqual([]);
    expect(viewer.program.err).not.toContain('the effect ran');
  });

  test('runs its other guards, which can be overruled, as can a function', async () => {
    const { page, run, send, choose } = await simulate('shop.ts', 'shop');
    expect([await send('pack', { count: 5 }), await send('pack', { count: 1 })]).toEqual([
      'refused',
      'handled',
    ]);
    await run.perform({ type: 'travel', step: 1 });
    await choose('isSmall', 'No');
    expect(await send('pack', { count: 1 })).toBe('refused');
    await choose('route', '→ sorry');
    await send('route');
    await page.sees('shop', 'sorry');
  });

  test.for([
    [{ how: 'finish', value: { total: 9 } }, 'paid', { paid: { total: 9 } }],
    [{ how: 'finish' }, 'paid', { paid: { total: expect.stringContaining('output.total') } }],
    [{ how: 'run' }, 'paid', { paid: { total: 1 } }],
    [{ how: 'fail', value: 'Declined' }, 'sorry', {}],
  ] as const)('ends a task as the reader says: %j', async ([ending, state, data]) => {
    const { page, run, send, choose, end } = await simulate('shop.ts', 'shop');
    await choose('buy', 'Yes');
    await send('buy');
    expect(await end(ending)).toMatchObject({ machine: 'shop', state: 'paying', label: 'charge' });
    await page.sees('shop', state);
    expect(run.position.data).toMatchObject(data);
    expect(JSON.stringify(troubleIn(run).map(({ error }) => error)).includes('Declined')).toBe(
      state === 'sorry',
    );
  });

  test('offers the targets of a task that decides, and withdraws a task that is aborted', async () => {
    const { page, send, choose, end, simulation } = await simulate('shop.ts', 'shop');
    await choose('buy', 'Yes');
    await send('buy');
    await page.until(() => simulation().tasks.length);
    await send('cancel');
    await page.until(() => !simulation().tasks.length);
    await send('check');
    expect((await end({ how: 'finish', target: 'sorry' })).targets).toEqual(['packing', 'sorry']);
    await page.sees('shop', 'sorry');
  });

  test('treats nested machines in the same way, and gets by without their keys or a delay', async () => {
    const { page, run, send, choose, end } = await simulate('shop.ts', 'shop');
    await send('list');
    expect(run.position.activities).toMatchObject([{ kind: 'timer' }]);
    await run.perform({ type: 'travel', step: 1 });
    await send('card');
    await choose('task onDone [inStock]', 'Yes');
    expect((await end({ how: 'run' })).label).toBe('ask the bank');
    await page.sees('shop', 'packing');
    expect(troubleIn(run)).toEqual([]);
  });

  test("may be a lifecycle's", async () => {
    const { page, send, choose } = await simulate('jobs.ts', 'jobs');
    expect(await send('start')).toBe('refused');
    await choose('start', 'Yes');
    await send('start');
    await page.sees('jobs', 'started');
  });
});

test.for([
  [{ how: 'finish', value: { isAdmin: false } }, 'guest'],
  [{ how: 'run' }, 'admin'],
  [{ how: 'fail' }, 'out'],
] as const)(
  'an XState machine is simulated too, and an actor ends by %j',
  async ([ending, state]) => {
    const { page, run, send, choose, end } = await simulate('login.ts', 'login');
    await send('logIn');
    expect(run.position.active).toContain('out');
    await choose('isOnline', 'Yes');
    await send('logIn');
    expect(run.position.active).toContain('asking');
    expect((await end(ending)).label).toBe('fetchUser');
    await page.sees('login', state);
  },
);

describe('a module', () => {
  const door = (target: string) =>
    moduleOf({
      door: `{ states: { shut: { on: { push: { when: ({ deps }) => deps.ok, to: '${target}' }, spin: () => { for (;;); }, quit: () => process.exit(3) } }, ${target}: {} } }`,
    });
  const edited = createAppProject();

  test('is redrawn on save, with the choices kept, and a broken save leaves the last one up', async () => {
    edited.write({ 'door.ts': door('ajar') });
    const { page, send, choose, simulation } = await simulate('door.ts', 'door', edited.folder);
    await choose('push', 'Yes');
    edited.write({ 'door.ts': 'export const door = {' });
    expect(await page.until(() => simulation().failures[0])).toMatch(
      /could not load door.ts[^]*SyntaxError/,
    );
    expect(await send('push')).toBe('handled');

    edited.write({ 'door.ts': door('open') });
    const redrawn = await page.until(() =>
      page.runs.find(({ diagram }) => diagram.chart.states.some(({ name }) => name === 'open')),
    );
    expect([page.runs, simulation().failures]).toEqual([[redrawn], []]);
    await redrawn.perform({ type: 'send', message: { type: 'push' } });
    expect(redrawn.position.active).toContain('open');
  });

  test('that hangs or exits does not take the viewer along', async () => {
    edited.write({ 'door.ts': door('ajar') });
    const { page, send, simulation } = await simulate('door.ts', 'door', edited.folder);
    const stuck = expect(send('spin')).rejects.toThrow('disconnected');
    await page.ask({ type: 'restart' });
    await stuck;
    const run = await page.until(() => page.runs.find((each) => titlesOf(each).join() === 'start'));
    await expect(run.perform({ type: 'send', message: { type: 'quit' } })).rejects.toThrow();
    expect(await page.until(() => simulation().failures[0])).toContain('exit code 3');
  });
});
