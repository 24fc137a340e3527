import { setTimeout } from 'node:timers/promises';

/** What a customer was told about one order. */
export interface Story {
  readonly id: string;
  readonly expiresAt: number;
  /** The items whose messages were acknowledged as handled. */
  readonly items: { name: string; cents: number }[];
  /** The message that was acknowledged as closing the order. Without one, it must expire. */
  readonly closedBy: 'pay' | 'cancel' | undefined;
  /** Answers that were wrong whatever the tables say. */
  readonly complaints: string[];
}

interface Answer {
  status?: string;
  duplicate?: boolean;
  expiresAt?: number;
}

export const tally = { requests: 0, retries: 0, duplicates: 0 };

const ITEMS = 3;
const LOST_ANSWERS = 0.05;

/** Places one order, as a client should: it repeats each request, with its key, until answered. */
export async function shop(id: string, urls: () => string[], random: () => number): Promise<Story> {
  // Drawn first, so that the seed decides them however many retries there are.
  const [kind, hold, timing] = [random(), random(), random()];
  const prices = Array.from({ length: ITEMS }, () => 1 + Math.floor(random() * 45_000));

  async function request(method: string, path: string, body: object, key = ''): Promise<Answer> {
    for (tally.requests++; ; tally.retries++) {
      const choices = urls();
      const answer = await fetch(`${choices[Math.floor(random() * choices.length)]}${path}`, {
        method,
        body: JSON.stringify(body),
        headers: key ? { 'idempotency-key': key } : {},
      })
        .then(async (response) => ({ code: response.status, text: await response.text() }))
        .catch(() => undefined);
      if (answer && ![200, 201, 409].includes(answer.code)) throw new Error(answer.text);
      // A kill seldom falls between a commit and its answer, so some answers are dropped here too.
      if (answer && random() >= LOST_ANSWERS) return JSON.parse(answer.text);
      await setTimeout(50);
    }
  }
  async function send(key: string, message: object): Promise<boolean> {
    const { status, duplicate } = await request('POST', `/orders/${id}/messages`, message, key);
    if (duplicate) tally.duplicates++;
    return status === 'handled';
  }

  const plan = kind < 0.5 ? 'pay' : kind < 0.65 ? 'race' : kind < 0.8 ? 'payLate' : 'leave';
  const holdSeconds = plan === 'pay' || plan === 'race' ? 600 : 1 + 2 * hold;
  const { expiresAt } = await request('PUT', `/orders/${id}`, { holdSeconds });

  // All at once and to any worker, so that workers meet on the row.
  const items: Story['items'] = [];
  await Promise.all(
    prices.map(async (cents, i) => {
      const item = { name: `item ${i}`, cents };
      if (await send(item.name, { type: 'add', ...item })) items.push(item);
    }),
  );

  if (plan === 'payLate')
    await setTimeout(Math.max(0, expiresAt! - Date.now() + 600 * timing - 300));
  const closers = { pay: ['pay'], payLate: ['pay'], race: ['pay', 'cancel'], leave: [] } as const;
  const complaints: string[] = [];
  const handled: Story['closedBy'][] = [];
  await Promise.all(
    closers[plan].map(async (type) => {
      const isOverdue = Date.now() > expiresAt! + 100;
      if (!(await send(type, { type }))) return;
      if (isOverdue) complaints.push(`it took ${type} after its deadline`);
      handled.push(type);
    }),
  );
  if (handled.length > 1) complaints.push('it acknowledged both pay and cancel');
  return { id, expiresAt: expiresAt!, items, closedBy: handled[0], complaints };
}
