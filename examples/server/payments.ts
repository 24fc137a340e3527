import { setTimeout } from 'node:timers/promises';
import type { Queries } from './database.js';
import type { Payments } from './order.js';

const CARD_LIMIT = 100_000;
const LATENCY_MS = 200;

/** Stands in for a payment provider. As with a real one, no rollback of an order undoes a charge. */
export const fakePayments = (db: Queries): Payments => ({
  async charge(key, cents) {
    const { rows } = await db.query<{ answer: 'paid' | 'declined' }>(
      `insert into charges (key, cents, answer) values ($1, $2, $3)
       on conflict (key) do update set calls = charges.calls + 1 returning answer`,
      [key, cents, cents <= CARD_LIMIT ? 'paid' : 'declined'],
    );
    await setTimeout(LATENCY_MS);
    return rows[0]!.answer;
  },
});
