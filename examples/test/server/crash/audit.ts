import { isDeepStrictEqual } from 'node:util';
import { load } from '@treestate/core/persist';
import type { Queries } from '../../../server/database.js';
import { type Order, order } from '../../../server/order.js';
import type { Story } from './customers.js';

interface Stored {
  id: string;
  state: string;
  save: string;
  events: Order['emits'][];
  cents: string | null;
  answer: string | null;
}

const STORED = `
  select id, state, save, cents, answer, coalesce(events, '[]') as events
  from orders
  left join charges on key = 'order:' || id
  left join (select order_id, json_agg(event order by position) as events from order_events group by 1) e
    on order_id = id`;

/** Compares the tables with what customers were told, and returns each difference. */
export async function audit(db: Queries, stories: readonly Story[]): Promise<string[]> {
  const { rows } = await db.query<Stored>(STORED);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return stories.flatMap((story) => {
    const stored = byId.get(story.id);
    const faults = stored ? faultsIn(stored, story) : ['it is lost'];
    return [...story.complaints, ...faults].map((fault) => `Order ${story.id}: ${fault}`);
  });
}

function faultsIn(stored: Stored, { items, closedBy, expiresAt }: Story): string[] {
  const faults: string[] = [];
  const compare = (what: string, found: unknown, expected: unknown): void => {
    if (isDeepStrictEqual(found, expected)) return;
    faults.push(`${what}: ${JSON.stringify(found)}, but expected ${JSON.stringify(expected)}`);
  };
  const namesOf = (list: readonly { name: string }[]): string[] =>
    list.map(({ name }) => name).sort();
  const added = stored.events.filter((event) => event.type === 'added');
  const ends = stored.events.filter((event) => event.type === 'ended');
  const total = items.reduce((sum, { cents }) => sum + cents, 0);
  const state = closedBy === 'pay' ? stored.answer : closedBy ? 'cancelled' : 'expired';

  compare('items', namesOf(load(order, stored.save).data.root!.items), namesOf(items));
  compare('items emitted', namesOf(added), namesOf(items));
  compare('state', stored.state, state);
  compare(
    'ends',
    ends.map((end) => end.state),
    [state],
  );
  compare('charge', stored.cents, closedBy === 'pay' ? String(total) : null);
  if (state === 'expired' && ends.some(({ at }) => at < expiresAt)) faults.push('it expired early');
  return faults;
}
