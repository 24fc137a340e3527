import { readFileSync } from 'node:fs';
import {
  type ActionContext,
  type AnySchema,
  defineTree,
  nestedEach,
  type Tree,
} from '@treestate/core';
import { describe, expect, test, vi } from 'vitest';
import { createSite, createWork } from './support.js';

const LEASE = 300;
const boom = new Error('boom');

/** A row whose task is waiting. A second task follows the first. */
async function withTask(more: object = {}) {
  const [charge, ship] = [createWork(), createWork()];
  const tree: Tree = defineTree({
    data: 0,
    on: { note: ({ update }) => update('root', (count) => (count as number) + 1) },
    states: {
      charging: {
        task: { run: charge.run, onDone: 'shipping' },
        on: { cancel: 'cancelled' },
        ...more,
      },
      shipping: { onEnter: ({ emit }) => emit('charged'), task: { run: ship.run, onDone: 'done' } },
      cancelled: {},
      done: { final: true },
    },
  });
  const site = createSite(tree, { lease: LEASE });
  await site.machines.create('a');
  const state = async () => (await site.machines.read('a'))?.state;
  return { ...site, charges: charge.runs, shipments: ship.runs, state };
}

describe('deadlines', () => {
  const beating: Tree = defineTree({
    onEnter: ({ schedule }) => schedule('beat', { delay: 100, repeat: true }),
    on: { beat: ({ emit }) => emit('beat') },
  });

  test('fire once however many workers are woken, and not early', async () => {
    const { machines, worker, clock, emitted, scheduled } = createSite(beating);
    await machines.create('a');
    expect(await machines.wake('a')).toBe(1100);
    clock.advance(100);
    await Promise.all([machines.wake('a'), worker().wake('a'), worker().wake('a')]);
    expect([emitted(), scheduled()]).toEqual([['beat'], [1100, 1200]]);
    expect(await machines.wake('deleted')).toBeUndefined();
  });

  test("are not lost when the worker's clock is behind the queue's", async () => {
    const { machines, emitted } = createSite(beating);
    await machines.create('a');
    expect(await machines.wake('a', { at: 1100 })).toBe(1200);
    expect(await machines.wake('a', { at: 1100 })).toBe(1200);
    expect(emitted()).toEqual(['beat']);
  });

  test('fire while a task runs', async () => {
    const site = await withTask({ after: { delay: 50, to: 'cancelled' } });
    const woken = site.machines.wake('a');
    await site.clock.advanceAsync(50);
    expect(await woken).toBeUndefined();
    expect([await site.state(), site.charges[0]?.signal.aborted]).toEqual(['cancelled', true]);
  });

  test('stay in the row while their async handler runs', async () => {
    const handler = createWork();
    const site = await withTask({ after: { delay: 50, handle: handler.run, timeout: 9000 } });
    void site.machines.wake('a');
    await site.clock.advanceAsync(1000);
    expect(handler.runs).toHaveLength(1);
    expect(site.writes.at(-1)?.wakeAt).toBeGreaterThan(2000);
    expect(JSON.parse(site.writes.at(-1)!.save).timers).toHaveLength(1);
  });
});

describe('a task', () => {
  test('is scheduled by the write that enters its state, and runs when woken', async () => {
    const { machines, rest, charges, shipments, scheduled, state, clock } = await withTask();
    expect([scheduled(), charges]).toEqual([[1000], []]);
    const woken = machines.wake('a');
    await rest();
    charges[0]!.resolve();
    await rest();
    shipments[0]!.resolve();
    expect(await woken).toBeUndefined();
    expect([charges[0]!.resumed, shipments[0]!.resumed]).toEqual([false, false]);
    expect([await state(), clock.pending]).toEqual(['done', 0]);
  });

  test('is started by one of the workers that are woken together', async () => {
    const { worker, rest, charges } = await withTask();
    for (let i = 0; i < 3; i++) void worker().wake('a');
    await rest();
    expect(charges).toHaveLength(1);
  });

  test('does not begin if the write that counts it as begun fails', async () => {
    const { machines, beforeWrites, rest, charges } = await withTask();
    beforeWrites(() => Promise.reject(boom));
    await expect(machines.wake('a')).rejects.toBe(boom);
    void machines.wake('a');
    await rest();
    expect(charges).toMatchObject([{ resumed: false }]);
  });

  test('does not begin if the step that entered its state lost the race', async () => {
    const { machines, rest, charges, shipments, emitted, state } = await withTask();
    const woken = machines.wake('a');
    await rest();
    await machines.send('a', 'cancel');
    charges[0]!.resolve();
    await woken;
    expect([await state(), shipments, emitted()]).toEqual(['cancelled', [], []]);
  });

  test('keeps its lease for as long as it runs', async () => {
    const { machines, worker, clock, charges } = await withTask();
    void machines.wake('a');
    for (let i = 0; i < 10; i++) {
      await clock.advanceAsync(LEASE - 1);
      await worker().wake('a');
    }
    expect(charges).toHaveLength(1);
  });

  test('of a worker that has died runs again when the lease ends, and is told so', async () => {
    const { worker, clock, rest, charges, scheduled, emitted, machines } = await withTask();
    const frozen = { ...clock, setTimeout: () => 0, clearTimeout() {} };
    const late = worker({ clock: frozen }).wake('a');
    await rest();
    expect(scheduled()).toEqual([1000, 1000 + LEASE]);
    clock.advance(LEASE);
    void machines.wake('a');
    await rest();
    expect(charges).toMatchObject([{ resumed: false }, { resumed: true }]);

    charges[0]!.resolve();
    await late;
    expect(emitted()).toEqual([]);
    charges[1]!.resolve();
    await rest();
    expect(emitted()).toEqual(['charged']);
  });

  test('is aborted, without exit hooks, once its worker finds that the row has moved', async () => {
    const onExit = vi.fn();
    const { machines, clock, rest, charges } = await withTask({ onExit });
    const woken = machines.wake('a');
    await rest();
    await machines.send('a', 'cancel');
    await clock.advanceAsync(LEASE / 3);
    await woken;
    expect([charges[0]!.signal.aborted, onExit.mock.calls.length]).toEqual([true, 1]);
  });

  test('keeps its result when messages change the machine while it runs', async () => {
    const { machines, worker, rest, charges, beforeWrites, emitted } = await withTask();
    void machines.wake('a');
    await rest();
    await machines.send('a', 'note');
    await worker().wake('a');
    const note = () => machines.send('a', 'note');
    // Each message's own write takes the empty turn after it.
    beforeWrites(note, () => {}, note);
    charges[0]!.resolve();
    await rest();
    expect(await machines.read('a')).toMatchObject({ state: 'shipping', data: { root: 3 } });
    expect([charges.length, emitted()]).toEqual([1, ['charged']]);
  });

  test.each([
    ['resolve', 'onDone', 'output', 'receipt'],
    ['reject', 'onError', 'error', boom],
  ] as const)(
    'passes on what it gave to %s after such a message',
    async (end, on, field, value) => {
      const [{ run, runs }, heard] = [createWork(), vi.fn()];
      const task = { run, [on]: (ctx: Record<string, unknown>) => void heard(ctx[field]) };
      const { machines, rest } = await withTask({ task });
      const woken = machines.wake('a');
      await rest();
      await machines.send('a', 'note');
      runs[0]![end](value);
      expect(await woken).toBeUndefined();
      expect([runs.length, heard.mock.calls]).toEqual([1, [[value], [value]]]);
    },
  );

  test('does not lend its result to a later visit', async () => {
    const site = await withTask({ on: { again: { to: 'charging', reenter: true } } });
    void site.machines.wake('a');
    await site.rest();
    await site.machines.send('a', 'again');
    site.charges[0]!.resolve();
    await site.rest();
    await site.machines.send('a', 'note');
    await site.clock.advanceAsync(LEASE);
    expect(await site.state()).toBe('charging');
    expect(site.charges.map(({ resumed }) => resumed)).toEqual([false, false, true]);
  });

  test.each<[string, (ctx: ActionContext<AnySchema>) => void]>([
    ['updated data', ({ update }) => update('root', (count) => (count as number) + 1)],
    ['posted a message', ({ post }) => post('note')],
  ])('runs again after such a message if it has %s', async (_, act) => {
    const [{ run, runs }, noted] = [createWork(), vi.fn()];
    const task = (ctx: ActionContext<AnySchema> & { resumed: boolean }) =>
      run(ctx).then(() => noted(act(ctx)));
    const { machines, rest } = await withTask({ task });
    const woken = machines.wake('a');
    await rest();
    await machines.send('a', 'note');
    runs[0]!.resolve();
    await rest();
    runs[1]!.resolve();
    await woken;
    expect([noted.mock.calls.length, (await machines.read('a'))?.data.root]).toEqual([2, 2]);
  });

  test('is not disturbed by a message that only leaves its key', async () => {
    const { machines, rest, charges, state } = await withTask();
    void machines.wake('a');
    await rest();
    await machines.send('a', 'other', { key: 'k' });
    charges[0]!.resolve();
    await rest();
    expect([await state(), charges.length]).toEqual(['shipping', 1]);
    expect((await machines.send('a', 'other', { key: 'k' })).duplicate).toBe(true);
  });

  test.each(['resolve', 'reject'] as const)(
    'that stays after a %s runs once a visit',
    async (end) => {
      const { run, runs } = createWork();
      const site = await withTask({ task: run, on: { again: { to: 'charging', reenter: true } } });
      const woken = site.machines.wake('a');
      await site.rest();
      runs[0]![end](end === 'reject' ? boom : undefined);
      expect(await woken).toBeUndefined();
      await site.machines.send('a', 'note');
      expect(await site.machines.wake('a')).toBeUndefined();
      expect(site.errors).toEqual(end === 'reject' ? [boom] : []);

      await site.machines.send('a', 'again');
      void site.machines.wake('a');
      await site.rest();
      expect(runs).toMatchObject([{ resumed: false }, { resumed: false }]);
    },
  );

  test('of each nested machine runs side by side, and only the unfinished run again', async () => {
    const { run, runs } = createWork();
    const machine = nestedEach(defineTree({ task: run }), { each: () => ({ x: 1, y: 2 }) });
    const { machines, rest, beforeWrites, clock } = await withTask({ task: undefined, machine });
    const first = machines.wake('a').catch((error) => error);
    await rest();
    runs[0]!.resolve();
    await rest();
    beforeWrites(() => Promise.reject(boom));
    await clock.advanceAsync(LEASE);
    expect([await first, runs[1]!.signal.aborted]).toEqual([boom, true]);
    void machines.wake('a');
    await rest();
    expect(runs.map(({ resumed }) => resumed)).toEqual([false, false, true]);
  });

  test('has its updates written as they come, and no effect runs beside it', async () => {
    const effect = vi.fn();
    const { machines, rest } = await withTask({
      effect,
      task: ({ update }: ActionContext<AnySchema>) => (
        update('root', () => 5),
        new Promise<void>(() => {})
      ),
    });
    void machines.wake('a');
    await rest();
    expect([(await machines.read('a'))?.data.root, effect.mock.calls]).toEqual([5, []]);
  });
});

test('a ledger of version 1 opens whole', async () => {
  const [ended, open] = [createWork(), createWork()];
  const { machines, rows, clock, rest } = await withTask({ task: [ended.run, open.run] });
  rows.set('a', JSON.parse(readFileSync(new URL('fixtures/row-1.json', import.meta.url), 'utf8')));
  expect(await machines.send('a', 'note', { key: 'k' })).toMatchObject({ duplicate: true });
  expect(await machines.wake('a')).toBe(1300);
  clock.advance(300);
  void machines.wake('a');
  await rest();
  expect([ended.runs, open.runs]).toMatchObject([[], [{ resumed: true }]]);
});
