import { PGlite } from '@electric-sql/pglite';
import { defineLifecycle, type EventResult, inTransaction } from '@treestate/core/lifecycle';
import { and, eq, sql } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';

const table = pgTable('orders', {
  id: integer().primaryKey(),
  status: text().notNull(),
  due: integer().notNull(),
});
const ledger = pgTable('ledger', { entry: integer().notNull() });
type Order = typeof table.$inferSelect;

const client = await PGlite.create();
const db = drizzle(client);
type Tx = Parameters<Parameters<typeof db.transaction>[0]>[0];
await client.exec(`
  create table orders (id integer primary key, status text not null, due integer check (due >= 0));
  create table ledger (entry integer, unique (entry) deferrable initially deferred)`);
afterAll(() => client.close());

const stored = () => db.select().from(table).orderBy(table.id);
const entries = async () => (await db.select().from(ledger)).map(({ entry }) => entry);
const open = (id: number): Order => ({ id, status: 'open', due: 30 });
const paid = (id: number): Order => ({ id, status: 'paid', due: 0 });

let log: string[];
let first: Order, second: Order;
beforeEach(async () => {
  await client.exec('delete from orders; delete from ledger');
  [log, first, second] = [[], open(1), open(2)];
  await db.insert(table).values([first, second]);
});

type Payment = { amount?: number; also?: (tx: Tx) => unknown };
const orders = defineLifecycle<Order, { pay: Payment }>()({
  field: 'status',
  states: ['open', 'paid', 'shipped'],
  database: db,
  events: {
    pay: {
      from: 'open',
      to: 'paid',
      before: (order, { tx }) => tx.insert(ledger).values({ entry: order.id }),
      perform: (order, { tx, amount = 30, also }) => ((order.due -= amount), also?.(tx)),
    },
    ship: { from: 'paid' },
  },
  all: {
    // PGlite has one connection, so this query could not run while a transaction was open.
    async after({ id }, _, { event }) {
      log.push(`${event} ${id} sees ${(await stored())[id - 1]!.status}`);
    },
  },
  async save({ id, status, due }, { from }, { tx }) {
    const unchanged = and(eq(table.id, id), eq(table.status, from));
    const rows = await tx.update(table).set({ status, due }).where(unchanged).returning();
    return rows.length === 1;
  },
});
const pay = (order: Order, args?: Payment & { tx?: Tx }) => orders.bind(order).events.pay(args);

async function expectUntouched() {
  expect([first, second]).toEqual([open(1), open(2)]);
  expect([await stored(), await entries(), log]).toEqual([[open(1), open(2)], [], []]);
  expect(orders.bind(first).history).toEqual(['open']);
}

describe("an event's own transaction", () => {
  it('holds the callbacks up to save, and commits before after', async () => {
    expect(await pay(first)).toMatchObject({ ok: true, errors: [] });
    expect([first, await entries(), log]).toEqual([paid(1), [1], ['pay 1 sees paid']]);
  });

  it.each<[string, Payment]>([
    ['perform rolls back', { also: (tx) => tx.rollback() }],
    ['save breaks a constraint', { amount: 31 }],
    ['save returns false', { also: (tx) => tx.update(table).set({ status: 'shipped' }) }],
    ['the commit fails', { also: (tx) => tx.insert(ledger).values({ entry: 1 }) }],
    ['it fails after an inner event', { amount: 31, also: (tx) => pay(second, { tx }) }],
  ])('leaves rows and records as they were if %s', async (_, args) => {
    expect((await pay(first, args)).reason).toBe('failed');
    await expectUntouched();
  });

  it('holds back the after of an event that is given its tx', async () => {
    await pay(first, { also: (tx) => pay(second, { tx }) });
    expect(log).toEqual(['pay 2 sees paid', 'pay 1 sees paid']);
  });
});

describe('an outer transaction', () => {
  it('runs each after in order, once it has committed', async () => {
    const value = await inTransaction(db, async (tx) => {
      await pay(first, { tx });
      await pay(second, { tx });
      const { ok } = await orders.bind(first).events.ship({ tx });
      log.push('end');
      return ok;
    });
    expect(value).toBe(true);
    expect(log).toEqual(['end', 'pay 1 sees shipped', 'pay 2 sees paid', 'ship 1 sees shipped']);
    expect(orders.bind(first).history).toEqual(['open', 'paid', 'shipped']);
  });

  it.each<[string, (tx: Tx) => unknown]>([
    ['it rolls back', (tx) => tx.rollback()],
    ['its commit fails', (tx) => tx.insert(ledger).values({ entry: 1 })],
  ])('puts every record back, and runs no after, if %s', async (_, end) => {
    const results: EventResult[] = [];
    const all = inTransaction(db, async (tx) => {
      results.push(await pay(first, { tx }), await pay(second, { tx }));
      results.push(await orders.bind(first).events.ship({ tx }));
      await end(tx);
    });
    await expect(all).rejects.toThrow();
    expect(results.map(({ ok }) => ok)).toEqual([true, true, true]);
    await expectUntouched();
    expect((await pay(first)).ok).toBe(true);
  });

  it.each([[[30, 31]], [[31, 30]]])('loses only the event that fails, of %j', async (amounts) => {
    await inTransaction(db, (tx) =>
      Promise.all([first, second].map((order, i) => pay(order, { tx, amount: amounts[i] }))),
    );
    const expected = amounts.map((amount, i) => (amount > 30 ? open : paid)(i + 1));
    expect([[first, second], await stored()]).toEqual([expected, expected]);
    expect([await entries(), log.length]).toEqual([[amounts.indexOf(30) + 1], 1]);
  });

  it('may hold a savepoint that rolls back alone', async () => {
    await inTransaction(db, async (tx) => {
      await inTransaction(tx, (inner) => pay(first, { tx: inner }));
      const undone = inTransaction(tx, async (inner) => {
        await orders.bind(first).events.ship({ tx: inner });
        await pay(second, { tx: inner });
        inner.rollback();
      });
      await expect(undone).rejects.toThrow();
      log.push('end');
    });
    expect([first, second, log]).toEqual([paid(1), open(2), ['end', 'pay 1 sees paid']]);
    expect(await stored()).toEqual([first, second]);
  });

  it('undoes a savepoint that had been released', async () => {
    const all = inTransaction(db, async (tx) => {
      await inTransaction(tx, (inner) => pay(first, { tx: inner }));
      await tx.execute(sql`select 1 / 0`);
    });
    await expect(all).rejects.toThrow();
    await expectUntouched();
  });

  it('serves a lifecycle that has no database option', async () => {
    const plain = defineLifecycle<Order, { ship: { tx: Tx } }>()({
      field: 'status',
      states: ['open', 'shipped'],
      events: { ship: { after: (_, args) => log.push(`after with ${Object.keys(args).length}`) } },
      save: ({ id, status }, _, { tx }) =>
        tx!.update(table).set({ status }).where(eq(table.id, id)),
    });
    await inTransaction(db, async (tx) => {
      await plain.bind(first).events.ship({ tx });
      log.push('end');
    });
    expect([log, await stored()]).toEqual([
      ['end', 'after with 0'],
      [first, second],
    ]);
    expect(first.status).toBe('shipped');
  });
});
