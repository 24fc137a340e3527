import { defineTree, nested, type Tree } from '@treestate/core';
import { storedMachines } from '@treestate/core/server';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { createSite } from './support.js';

const boom = new Error('boom');
const hasItems = ({ data }: { data: { root?: unknown } }) => data.root !== 0;

const cart: Tree = defineTree({
  id: 'cart',
  data: ({ input }) => input ?? 0,
  states: {
    open: {
      after: { delay: 500, to: 'expired' },
      on: {
        add({ update, emit }) {
          update('root', (count) => (count as number) + 1);
          emit('added');
        },
        async check({ goTo }) {
          await Promise.resolve();
          return goTo('checked');
        },
        pay: { when: hasItems, to: 'paid' },
        rate: ({ defer }) => defer(),
        jam() {
          throw boom;
        },
      },
    },
    checked: { on: { rate: 'paid' } },
    expired: { onEnter: ({ emit }) => emit('expired') },
    paid: { final: true },
  },
});

async function withCart(options = {}) {
  const site = createSite(cart, options);
  await site.machines.create('a');
  return site;
}

describe('create', () => {
  test('stores a started machine, and asks for a wake-up at its deadline', async () => {
    const { machines, writes } = createSite(cart);
    expect(await machines.create('a', 7)).toMatchObject({ created: true });
    expect(writes).toMatchObject([{ revision: 1, wakeAt: 1500, reschedule: true }]);
    expect(await machines.read('a')).toMatchObject({ state: 'open', data: { root: 7 } });
    expect(await machines.read('b')).toBeUndefined();
  });

  test('leaves the row of a worker that was first', async () => {
    const { machines, worker, beforeWrites, writes } = createSite(cart);
    beforeWrites(() => worker().create('a', 1));
    const { created, snapshot } = await machines.create('a', 2);
    expect([created, snapshot.data.root, writes.length]).toEqual([false, 1, 1]);
  });

  test('stores nothing of a machine that fails to start', async () => {
    const { machines, rows } = createSite(defineTree({ onEnter: () => JSON.parse('') }));
    await expect(machines.create('a')).rejects.toThrow(SyntaxError);
    expect(rows.size).toBe(0);
  });
});

describe('send', () => {
  test('writes the step with what it emitted, and schedules a deadline only once', async () => {
    const { machines, emitted, scheduled } = await withCart();
    const receipt = await machines.send('a', 'add');
    expect(receipt).toMatchObject({ status: 'handled', snapshot: { data: { root: 1 } } });
    expect([emitted(), scheduled()]).toEqual([['added'], [1500]]);
  });

  test('writes nothing for a message that changes nothing, and says why', async () => {
    const { machines, writes, errors } = await withCart();
    expect((await machines.send('a', 'pay')).refusedBy).toEqual([
      { state: 'open', guard: 'hasItems' },
    ]);
    expect((await machines.send('a', 'other')).status).toBe('unhandled');
    expect(await machines.send('a', 'jam')).toMatchObject({ status: 'failed', error: boom });
    expect([writes.length, errors]).toEqual([1, [boom]]);
  });

  test('keeps a deferred message, and waits for an async handler', async () => {
    const { machines } = await withCart();
    expect((await machines.send('a', 'rate')).status).toBe('deferred');
    expect((await machines.send('a', 'check')).status).toBe('handled');
    expect((await machines.read('a'))?.state).toBe('paid');
    expect((await machines.send('a', 'add')).status).toBe('dropped');
  });

  test('delivers and writes an overdue deadline first', async () => {
    const { machines, clock, emitted, writes } = await withCart();
    clock.advance(500);
    expect((await machines.send('a', 'add')).status).toBe('unhandled');
    expect([emitted(), writes.at(-1)?.wakeAt]).toEqual([['expired'], undefined]);
  });

  test('after a lost race begins again, and forgets what the lost step emitted', async () => {
    const { machines, worker, beforeWrites, emitted } = await withCart();
    beforeWrites(async () => {
      await worker().send('a', 'add');
      await worker().send('a', 'pay');
    });
    expect((await machines.send('a', 'add')).status).toBe('dropped');
    expect(emitted()).toEqual(['added']);
  });

  test('loses none of many messages from several workers', async () => {
    const { machines, worker, emitted } = await withCart();
    const workers = [machines, worker(), worker()];
    await Promise.all(Array.from({ length: 120 }, (_, i) => workers[i % 3]!.send('a', 'add')));
    expect([(await machines.read('a'))?.data.root, emitted().length]).toEqual([120, 120]);
  });

  test('takes the calls of one process in turn, also after one that failed', async () => {
    const { machines, store, beforeWrites } = await withCart();
    const write = vi.spyOn(store, 'write');
    beforeWrites(() => Promise.reject(boom));
    const results = await Promise.allSettled([1, 2, 3].map(() => machines.send('a', 'add')));
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
    expect(write).toHaveBeenCalledTimes(3);
  });
});

describe('a key', () => {
  test('makes a retry harmless when the answer to a commit was lost', async () => {
    const { machines, worker, store } = await withCart();
    const write: typeof store.write = (...args) =>
      store.write(...args).then(() => Promise.reject(boom));
    await expect(
      worker({ store: { ...store, write } }).send('a', 'add', { key: 'k' }),
    ).rejects.toBe(boom);
    expect(await machines.send('a', 'add', { key: 'k' })).toMatchObject({
      status: 'handled',
      duplicate: true,
      snapshot: { data: { root: 1 } },
    });
  });

  test('counts once when two workers have it at the same time', async () => {
    const { machines, worker, emitted } = await withCart();
    await Promise.all([machines, worker()].map((each) => each.send('a', 'add', { key: 'k' })));
    expect(emitted()).toEqual(['added']);
  });

  test('keeps a refusal, but not a failure', async () => {
    const { machines } = await withCart();
    await machines.send('a', 'pay', { key: 'pay' });
    await machines.send('a', 'jam', { key: 'jam' });
    await machines.send('a', 'add');
    expect((await machines.send('a', 'pay', { key: 'pay' })).status).toBe('refused');
    expect((await machines.send('a', 'jam', { key: 'jam' })).duplicate).toBe(false);
  });

  test('is forgotten after keepKeys others', async () => {
    const { machines } = await withCart({ keepKeys: 2 });
    const seen = [];
    for (const key of 'abacba') seen.push((await machines.send('a', 'add', { key })).duplicate);
    expect(seen).toEqual([false, false, true, false, true, false]);
  });
});

describe('a row', () => {
  test.each([
    [{ save: '{"format":"treestate"' }, 'SAVE_CUT_SHORT'],
    [{ ledger: '{' }, 'SAVE_DAMAGED'],
    [{ ledger: '{"ledgerVersion":1,"changes":1,"keys":[1],"finished":[]}' }, 'SAVE_DAMAGED'],
    [{ ledger: '{"ledgerVersion":2}' }, 'NEWER_SAVE'],
    [{ revision: '1' as never }, 'BAD_OPTION'],
  ])('with %j is refused and left as it is', async (damage, code) => {
    const { machines, rows, writes } = await withCart();
    rows.set('a', { ...rows.get('a')!, ...damage });
    for (const call of ['create', 'read', 'wake'] as const) {
      await expect(machines[call]('a')).rejects.toMatchObject({ code });
    }
    await expect(machines.send('a', 'add')).rejects.toMatchObject({ code });
    expect(writes).toHaveLength(1);
  });

  test('is not written without a nested machine that could not be resumed', async () => {
    const data = vi.fn(() => 1);
    const child = defineTree({ data });
    const saves = { children: { owner: { omit: ['root'] } } };
    const tree = defineTree({ states: { owner: { machine: nested(child) } } });
    const { machines, writes } = createSite(tree, { saves });
    await machines.create('a');
    data.mockImplementation(() => JSON.parse(''));
    await expect(machines.send('a', 'any', { key: 'k' })).rejects.toThrow(SyntaxError);
    expect(writes).toHaveLength(1);
  });

  test('may have no ledger, and then a wake-up schedules its deadline', async () => {
    const { machines, rows, scheduled } = await withCart();
    rows.set('b', { ...rows.get('a')!, ledger: null });
    expect(await machines.wake('b')).toBe(1500);
    expect(scheduled()).toEqual([1500, 1500]);
  });

  test('may be parsed by its driver', async () => {
    const { machines, rows, writes } = await withCart();
    await machines.send('a', 'add', { key: 'k' });
    const { save, ledger } = writes[1]!;
    rows.set('a', { revision: 2, save: JSON.parse(save), ledger: JSON.parse(ledger) });
    expect((await machines.send('a', 'add', { key: 'k' })).duplicate).toBe(true);
    expect((await machines.send('a', 'other')).snapshot.data.root).toBe(1);
    expect(writes).toHaveLength(2);
  });

  test('gets the timeout that a release adds, once', async () => {
    const { machines, worker, clock } = createSite(defineTree({ states: { a: {} } }));
    await machines.create('a');
    const next = worker(
      {},
      defineTree({ states: { a: { after: { delay: 50, to: 'b' } }, b: {} } }),
    );
    expect(await next.wake('a')).toBe(1050);
    clock.advance(10);
    expect(await next.wake('a')).toBe(1050);
  });
});

describe('mistakes', () => {
  test.each([1, 0, undefined, { rowCount: 0 }])('a write that returns %j', async (answer) => {
    const { worker, store } = createSite(cart);
    const machines = worker({ store: { ...store, write: () => answer as never } });
    await expect(machines.create('a')).rejects.toThrow('must return true or false');
  });

  test('a write that never succeeds', async () => {
    const { worker, store } = createSite(cart);
    const machines = worker({ store: { ...store, write: () => false } });
    await expect(machines.create('a')).rejects.toMatchObject({ code: 'WRITE_CONFLICT' });
  });

  test('bad arguments', async () => {
    const { machines, worker, writes } = await withCart();
    await expect(machines.send('b', 'add')).rejects.toMatchObject({ code: 'NO_ROW' });
    await expect(machines.send('a', '$after')).rejects.toMatchObject({ code: 'BAD_MESSAGE' });
    await expect(machines.send('a', null as never)).rejects.toMatchObject({ code: 'BAD_MESSAGE' });
    await expect(machines.send(1 as never, 'add')).rejects.toThrow('id must be');
    await expect(machines.send('a', 'add', { key: '' })).rejects.toThrow('key must be');
    await expect(machines.send('a', 'add', { kye: 'k' } as never)).rejects.toThrow('mean "key"');
    await expect(machines.wake('a', { at: '1500' as never })).rejects.toThrow('at must be');
    expect(() => worker({ lease: 0 })).toThrow('lease must be');
    expect(() => worker({ keepKeys: 0 })).toThrow('keepKeys must be');
    expect(() => worker({ store: undefined })).toThrow('store needs');
    await expect(worker({ saves: { omit: ['nowhere'] } }).create('b')).rejects.toThrow('nowhere');
    expect(writes).toHaveLength(1);
  });
});

test('the schema types messages, input, deps and what is emitted', async () => {
  const tree = defineTree<{
    messages: { type: 'add' };
    emits: { type: 'added'; count: number };
    input: { root: number };
    deps: { price: number };
  }>()({});
  const machines = storedMachines(tree, {
    deps: { price: 1 },
    store: {
      read: () => undefined,
      write(_, { emitted }) {
        expectTypeOf(emitted[0]?.count).toEqualTypeOf<number | undefined>();
        return true;
      },
    },
  });
  // @ts-expect-error -- deps are missing
  storedMachines(tree, { store: { read: () => null, write: () => true } });
  // @ts-expect-error -- the input is missing
  await machines.create('a');
  // @ts-expect-error -- there is no such message
  await expect(machines.send('a', 'remove')).rejects.toThrow();
});
