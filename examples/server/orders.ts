import { type MachineRow, type StoredMachines, storedMachines } from '@treestate/core/server';
import PgBoss from 'pg-boss';
import type { Database, Queries } from './database.js';
import { type Order, order } from './order.js';
import { fakePayments } from './payments.js';

const TABLES = `
  create table if not exists orders (
    id text primary key, revision integer not null, save text not null, ledger text, state text not null
  );
  create table if not exists order_events (
    position bigserial primary key, order_id text not null references orders, event json not null
  );
  create table if not exists charges (
    key text primary key, cents bigint not null, answer text not null, calls integer not null default 1
  );`;

const INSERT = `insert into orders (id, revision, save, ledger, state) values ($1, $2, $3, $4, $5)
  on conflict (id) do nothing returning id`;

const UPDATE = `update orders set revision = $2, save = $3, ledger = $4, state = $5
  where id = $1 and revision = $2 - 1 returning id`;

const QUEUE = 'wake-order';

/** A batch lasts as long as its slowest task, so several are worked on side by side. */
const BATCHES = { count: 4, batchSize: 25, pollingIntervalSeconds: 0.5 };

const forBoss = (db: Queries): PgBoss.Db => ({
  executeSql: (text, values) => db.query(text, values),
});

/** `recoverySeconds` is how long a worker may be silent before others take over its work. */
export async function openOrders(
  db: Database,
  recoverySeconds: number,
): Promise<{ orders: StoredMachines<Order>; close(): Promise<void> }> {
  const boss = new PgBoss({
    db: forBoss(db),
    schedule: false,
    maintenanceIntervalSeconds: recoverySeconds,
    expireInSeconds: recoverySeconds,
    // A job that is given up would be a deadline that is skipped.
    retryLimit: 1_000_000,
    retryDelay: recoverySeconds,
  });
  boss.on('error', console.error);
  // Workers that start together on a new database would collide, in pg-boss's tables too.
  await db.alone(async () => {
    await db.query(TABLES);
    await boss.start();
    await boss.createQueue(QUEUE);
  });

  const orders = storedMachines(order, {
    deps: { payments: fakePayments(db) },
    lease: recoverySeconds * 1000,
    store: {
      async read(id) {
        const text = 'select revision, save, ledger from orders where id = $1';
        return (await db.query<MachineRow>(text, [id])).rows[0];
      },
      // The row, its events and its wake-up commit together, so no crash can come between them.
      write: (id, { revision, save, ledger, snapshot, emitted, wakeAt, reschedule }) =>
        db.transaction(async (tx) => {
          const values = [id, revision, save, ledger, snapshot.state];
          const { rows } = await tx.query(revision === 1 ? INSERT : UPDATE, values);
          if (!rows.length) return false;
          for (const event of emitted) {
            const text = 'insert into order_events (order_id, event) values ($1, $2)';
            await tx.query(text, [id, event]);
          }
          if (reschedule) {
            const options = { db: forBoss(tx), startAfter: new Date(wakeAt!) };
            await boss.send(QUEUE, { id, at: wakeAt }, options);
          }
          return true;
        }),
    },
  });

  /** One row that cannot be woken must not fail the rest of its batch. */
  async function wakeAll(jobs: PgBoss.Job<{ id: string; at: number }>[]): Promise<void> {
    const failed: string[] = [];
    const wakes = jobs.map(({ id: jobId, data: { id, at } }) =>
      orders.wake(id, { at }).catch((error: unknown) => {
        console.error('Could not wake order %j:', id, error);
        failed.push(jobId);
      }),
    );
    await Promise.all(wakes);
    if (failed.length) await boss.fail(QUEUE, failed);
  }
  const { count, ...options } = BATCHES;
  for (let i = 0; i < count; i++) await boss.work(QUEUE, { ...options }, wakeAll);

  return { orders, close: () => boss.stop() };
}
