import { defineLifecycle, type EventResult, inTransaction } from '@treestate/core/lifecycle';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
async function settle<T>(promise: Promise<T>) {
  const settled = Promise.allSettled([promise]);
  await vi.advanceTimersByTimeAsync(60_000);
  await settled;
  return promise;
}

type Run = (tx: object) => Promise<unknown>;
/** Its transactions have no savepoints, like Sequelize's and Prisma's. */
const database = { transaction: (run: Run) => run({}) };
const boom = new Error('boom');

type Args = { perform?: (tx: object) => unknown; after?: () => unknown };
const create = (transaction: (run: Run) => Promise<unknown> = database.transaction) =>
  defineLifecycle<{ status: string; count: number }, { count: Args }>()({
    field: 'status',
    states: ['new', 'counted'],
    database: { transaction },
    events: {
      count: {
        perform: (record, { perform, tx }) => (record.count++, perform?.(tx)),
        after: (_, { after }) => after?.(),
      },
    },
  }).bind({ status: 'new', count: 0 });

describe('a database', () => {
  it('may retry, and each attempt starts from the records as they were', async () => {
    const after = vi.fn();
    const [outer, inner] = [create((run) => run({}).then(() => run({}))), create()];
    await outer.events.count({ after, perform: (tx) => inner.events.count({ tx, after }) });
    expect([outer.record.count, inner.record.count, after.mock.calls.length]).toEqual([1, 1, 2]);
  });

  it.each<[string, (run: Run) => Promise<unknown>]>([
    ['keeps the error to itself', (run) => run({}).catch(() => {})],
    ['never calls its function', async () => {}],
    ['fails while a callback runs', (run) => Promise.race([run({}), Promise.reject(boom)])],
  ])('fails the event if it %s', async (_, transaction) => {
    const counter = create(transaction);
    const perform = () => pause(10).then(() => Promise.reject(++counter.record.count));
    expect((await settle(counter.events.count({ perform }))).reason).toBe('failed');
    expect(counter.record).toEqual({ status: 'new', count: 0 });
  });

  it('is not asked for a transaction when the call brings one', async () => {
    const [transaction, perform, after, tx] = [vi.fn(), vi.fn(), vi.fn(), {}];
    await create(transaction).events.count({ tx, perform, after });
    expect(perform.mock.calls[0]![0]).toBe(tx);
    expect([transaction.mock.calls.length, after.mock.calls.length]).toEqual([0, 1]);
  });

  it('may give a savepoint the same object as its transaction', async () => {
    const manager = { transaction: (run: Run): Promise<unknown> => run(manager) };
    const [a, b, after] = [create(), create(), vi.fn()];
    await inTransaction({ transaction: (run: Run) => run(manager) }, async (tx) => {
      await a.events.count({ tx, after, perform: (tx) => b.events.count({ tx, after }) });
      await a.events.count({ tx, after });
      expect(after).not.toHaveBeenCalled();
    });
    expect(after).toHaveBeenCalledTimes(3);
  });
});

describe('an event without tx that a transaction awaits', () => {
  /** Each transaction waits for one of so many connections. */
  function pool(size: number) {
    const line: (() => void)[] = [];
    const log: string[] = [];
    const database = {
      async transaction(run: Run) {
        if (size-- <= 0) await new Promise<void>((resolve) => line.push(resolve));
        await run({}).then(
          () => log.push('commit'),
          () => log.push('rollback'),
        );
        size++;
        line.shift()?.();
      },
    };
    const counters = defineLifecycle<{ status: string; count: number }, { count: Args }>()({
      field: 'status',
      states: ['new', 'counted'],
      database,
      events: { count: { perform: (record, { perform, tx }) => (record.count++, perform?.(tx)) } },
    });
    return { database, log, counter: () => counters.bind({ status: 'new', count: 0 }) };
  }

  it('fails where there is no second connection, and does not run when one is free', async () => {
    const { counter, log } = pool(1);
    const [outer, inner] = [counter(), counter()];
    const result = await settle(outer.events.count({ perform: () => inner.events.count() }));
    expect(result.errors[0]).toMatch(/needs the connection held by "count"\. .* pass its tx/);
    expect([outer.record.count, inner.record.count, log]).toEqual([0, 0, ['rollback', 'rollback']]);
    expect(await inner.events.count()).toMatchObject({ ok: true });
  });

  it('fails inTransaction in the same way', async () => {
    const { counter, database } = pool(1);
    const stuck = inTransaction(database, () => counter().events.count());
    await expect(settle(stuck)).rejects.toMatchObject({ code: 'BAD_DEFINITION' });
  });

  it('is told to pass tx, if the transaction holds its record', async () => {
    const { counter, database } = pool(2);
    const { events } = counter();
    const stuck = inTransaction(database, async (tx) => {
      await events.count({ tx });
      await events.count();
    });
    await expect(settle(stuck)).rejects.toThrow(/pass its tx/);
  });

  it("is not told so, if it is another caller's and holds a record that the transaction needs", async () => {
    const { counter, database } = pool(1);
    const { events } = counter();
    const stuck = inTransaction(database, async (tx) => {
      await pause(20);
      await events.count({ tx });
    });
    void pause(10).then(() => events.count());
    await expect(settle(stuck)).rejects.toThrow(/Load the record inside the transaction/);
  });

  it('takes as long as it likes on a connection of its own', async () => {
    const { counter, log } = pool(2);
    const slow = () => counter().events.count({ perform: () => pause(30_000) });
    expect(await settle(counter().events.count({ perform: slow }))).toMatchObject({ ok: true });
    expect(log).toEqual(['commit', 'commit']);
  });

  it('is not confused with an unrelated caller that waits for the connection', async () => {
    const { counter, log } = pool(1);
    void counter().events.count({ perform: () => pause(30_000) });
    expect(await settle(counter().events.count())).toMatchObject({ ok: true });
    expect(log).toEqual(['commit', 'commit']);
  });
});

describe('inTransaction', () => {
  it('keeps an unrelated caller waiting, so that a rollback cannot undo its event', async () => {
    const counter = create();
    const undone = inTransaction(database, async (tx) => {
      await counter.events.count({ tx });
      await pause(20_000);
      expect((await counter.events.count({ tx })).ok).toBe(true);
      throw boom;
    }).catch((error) => error);
    await vi.advanceTimersByTimeAsync(5);
    expect(await settle(counter.events.count())).toMatchObject({ ok: true, from: 'new' });
    expect([await undone, counter.record.count]).toEqual([boom, 1]);
  });

  it('fails if it awaits such an event itself', async () => {
    const counter = create();
    const stuck = inTransaction(database, async (tx) => {
      await counter.events.count({ tx });
      await counter.events.count();
    });
    await expect(settle(stuck)).rejects.toThrow('"count", which is in line behind inTransaction');
    expect(counter.record.count).toBe(0);
  });

  it("fails one of two that want each other's records", async () => {
    const [a, b] = [create(), create()];
    const both = (...counters: (typeof a)[]) =>
      inTransaction(database, async (tx) => {
        for (const counter of counters) await counter.events.count({ tx });
      });
    const results = await settle(Promise.allSettled([both(a, b), both(b, a)]));
    expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect([a.record.count, b.record.count]).toEqual([1, 1]);
  });

  it('is a link in a chain of events', async () => {
    const counter = create();
    const perform = () => inTransaction(database, (tx) => counter.events.count({ tx }));
    const { errors } = await settle(counter.events.count({ perform }));
    expect(errors).toEqual([expect.stringContaining('waits in perform for inTransaction')]);
  });

  it.each([true, false])('waits for events that it has begun (commits: %s)', async (commits) => {
    const counter = create();
    const ended = inTransaction(database, (tx) => {
      for (const ms of [10, 20]) void counter.events.count({ tx, perform: () => pause(ms) });
      if (!commits) throw boom;
    }).catch(() => {});
    expect(await settle(ended.then(() => counter.record.count))).toBe(commits ? 2 : 0);
  });

  it('adds an error in after to the result of its event', async () => {
    const [counter, last] = [create(), vi.fn()];
    const [result] = await inTransaction(database, async (tx) => [
      await counter.events.count({ tx, after: () => Promise.reject(boom) }),
      await counter.events.count({ tx, after: last }),
    ]);
    expect(result).toMatchObject({ ok: true, errors: ['boom'], cause: boom });
    expect(last).toHaveBeenCalledOnce();
  });

  it("lets after await the record's next event", async () => {
    const counter = create();
    await inTransaction(database, (tx) =>
      counter.events.count({ tx, after: counter.events.count }),
    );
    expect([counter.record.count, counter.errors]).toEqual([2, []]);
  });

  it.each([
    [{}, () => {}],
    [undefined, () => {}],
    [database, undefined],
  ])('rejects %o and %o', async (given, work) => {
    await expect(inTransaction(given as never, work as never)).rejects.toMatchObject({
      code: 'BAD_DEFINITION',
    });
  });
});

it('an event whose turn comes after its transaction has ended fails', async () => {
  const counter = create();
  let late: Promise<EventResult> | undefined;
  const first = await counter.events.count({
    perform: (tx) => void (late = counter.events.count({ tx })),
  });
  expect([first.ok, (await late)!.errors]).toEqual([true, [expect.stringContaining('ended')]]);
  expect(counter.record.count).toBe(1);
});
