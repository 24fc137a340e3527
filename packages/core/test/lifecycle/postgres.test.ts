import { PGlite } from '@electric-sql/pglite';
import { defineLifecycle } from '@treestate/core/lifecycle';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';

interface Order {
  id: number;
  status: string;
  balance: number;
  paid_at: Date | null;
  cancelled_at: Date | null;
}

let db: PGlite;
const notify = vi.fn();

const orders = defineLifecycle<Order, { pay: { amount: number } }>()({
  field: 'status',
  states: ['open', 'paid', 'cancelled'],
  events: {
    pay: { from: 'open', to: 'paid', perform: (order, { amount }) => (order.balance -= amount) },
    cancel: { from: 'open', perform: (order) => (order.balance = 0) },
  },
  all: { after: (order, _, { event }) => notify(order.id, event) },
  timestamps: { paid: 'paid_at', cancelled: 'cancelled_at' },
  async save(order, { from }) {
    const { affectedRows } = await db.query(
      `update orders set status = $1, balance = $2, paid_at = $3, cancelled_at = $4
       where id = $5 and status = $6`,
      [order.status, order.balance, order.paid_at, order.cancelled_at, order.id, from],
    );
    return affectedRows === 1;
  },
});

const load = async (): Promise<Order> =>
  (await db.query<Order>('select * from orders where id = 1')).rows[0]!;

/** As one request would: with a copy of the row that is its own. */
const send = (order: Order, event: string) =>
  event === 'pay'
    ? orders.bind(order).events.pay({ amount: 20 })
    : orders.bind(order).events.cancel();

beforeAll(async () => {
  db = await PGlite.create();
  await db.exec(`create table orders (
    id integer primary key,
    status text not null default 'open',
    balance integer not null check (balance >= 0),
    paid_at timestamptz,
    cancelled_at timestamptz
  )`);
});
beforeEach(async () => {
  notify.mockClear();
  await db.exec('delete from orders; insert into orders (id, balance) values (1, 30)');
});
afterAll(() => db.close());

describe('rows in PostgreSQL', () => {
  it('keep the status, the timestamp and what perform changed', async () => {
    const order = await load();
    await send(order, 'pay');
    expect(order).toMatchObject({ status: 'paid', balance: 10, paid_at: expect.any(Date) });
    expect(await load()).toEqual(order);
  });

  it.each([
    [['pay', 'cancel']],
    [['cancel', 'pay']],
    [['pay', 'pay']],
    [Array.from({ length: 20 }, (_, i) => (i % 3 ? 'pay' : 'cancel'))],
  ])('let exactly one of the competing events %j win', async (events) => {
    const original = await load();
    const copies = await Promise.all(events.map(load));

    const results = await Promise.all(events.map((event, i) => send(copies[i]!, event)));

    const winner = results.findIndex(({ ok }) => ok);
    expect(results.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await load()).toEqual(copies[winner]);
    expect(notify.mock.calls).toEqual([[1, events[winner]]]);
    for (const loser of [...events.keys()].filter((i) => i !== winner)) {
      expect(results[loser]).toMatchObject({ reason: 'failed', cause: { code: 'NOT_SAVED' } });
      expect(copies[loser]).toStrictEqual(original);
    }
  });

  it('tell the loser what happened once it loads the row again', async () => {
    const stale = await load();
    await send(await load(), 'cancel');
    expect((await send(stale, 'pay')).reason).toBe('failed');
    Object.assign(stale, await load());
    expect((await send(stale, 'pay')).reason).toBe('invalid');
    expect(orders.bind(stale).history).toEqual(['open', 'cancelled']);
  });

  it('leave row and record as they were when a constraint rejects the save', async () => {
    const [original, order] = [await load(), await load()];
    const result = await orders.bind(order).events.pay({ amount: 31 });
    expect(result).toMatchObject({ reason: 'failed', cause: { code: '23514' } });
    expect([order, await load()]).toStrictEqual([original, original]);
  });

  it('are not written when the call says save: false', async () => {
    const order = await load();
    await orders.bind(order).events.cancel({ save: false });
    expect([order.status, (await load()).status]).toEqual(['cancelled', 'open']);
  });

  it('cannot be bound with a status that the lifecycle does not know', async () => {
    await db.exec(`update orders set status = 'refunded'`);
    const order = await load();
    expect(() => orders.bind(order)).toThrow(expect.objectContaining({ state: 'refunded' }));
  });
});
