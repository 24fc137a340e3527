// Three workers share a PostgreSQL and take 1,000 orders, while they are killed at random:
// pnpm run test:crash. SEED chooses the orders and the kills, but not how processes interleave.
import { setTimeout } from 'node:timers/promises';
import { openPostgres } from '../../../server/database.js';
import { startWorker, type Worker } from '../worker.js';
import { audit } from './audit.js';
import { shop, type Story, tally } from './customers.js';
import { startPostgres } from './postgres.js';
import { randomFrom } from './random.js';

const { SEED = '1' } = process.env;
const ORDERS = 1000;
const WORKERS = 3;
const CUSTOMERS = 30;
/** Kills follow the count of orders and not the time, so a fast machine gets as many. */
const ORDERS_A_KILL = 40;
/** Far more than a dead worker's jobs take to come back. */
const PATIENCE_MS = 60_000;

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
void setTimeout(600_000).then(() => fail(['The test did not end in ten minutes.']));

const began = Date.now();
const env = { DATABASE_URL: startPostgres(), RECOVERY_SECONDS: '3' };
const db = openPostgres(env.DATABASE_URL);
const workers = await Promise.all(Array.from({ length: WORKERS }, () => startWorker(env)));
const killed: Worker[] = [];
const urls = (): string[] => workers.filter((each) => !killed.includes(each)).map(({ url }) => url);

const stories: Story[] = [];
let placed = 0;
let killing = Promise.resolve();

async function killOne(random: () => number): Promise<void> {
  const index = Math.floor(random() * WORKERS);
  await setTimeout(random() * 500);
  const victim = workers[index]!;
  if (victim.hasExited()) fail([`A worker ended by itself.\n${victim.errors()}`]);
  killed.push(victim);
  await victim.kill('SIGKILL');
  workers[index] = await startWorker(env);
}

async function customer(): Promise<void> {
  while (placed < ORDERS) {
    const id = String(++placed);
    if (placed % ORDERS_A_KILL === 0) {
      const earlier = killing;
      killing = earlier.then(() => killOne(randomFrom(`${SEED}/kill/${id}`)));
      await earlier;
    }
    stories.push(await shop(id, urls, randomFrom(`${SEED}/order/${id}`)));
  }
}

async function count(from: string): Promise<number> {
  const { rows } = await db.query<{ count: string }>(`select count(*) from ${from}`);
  return Number(rows[0]!.count);
}

function fail(faults: readonly string[]): never {
  console.error(`${faults.slice(0, 20).join('\n')}\nFAILED: ${faults.length} faults, SEED=${SEED}`);
  process.exit(1);
}

await Promise.all(Array.from({ length: CUSTOMERS }, customer)).catch((error) => fail([`${error}`]));
await killing;

// Nobody sends a message from here on, so only the queue can end the orders that are left.
const unended = "orders where state not in ('paid', 'declined', 'cancelled', 'expired')";
for (const limit = Date.now() + PATIENCE_MS; Date.now() < limit && (await count(unended));) {
  await setTimeout(250);
}

const { rows } = await db.query<{ state: string; count: string }>(
  'select state, count(*) from orders group by 1 order by 1',
);
const reruns = await count('charges where calls > 1');
const retriedJobs = await count('pgboss.job where retry_count > 0');
console.log(`${stories.length} orders: ${rows.map((row) => `${row.count} ${row.state}`).join(', ')}
${killed.length} kills, in ${Math.round((Date.now() - began) / 1000)} s
${tally.requests} requests, ${tally.retries} retries, ${tally.duplicates} answered as duplicates
${retriedJobs} wake-ups taken over, ${reruns} charges asked for more than once`);

const faults = [
  ...(await audit(db, stories)),
  ...[...killed, ...workers].map((worker) => worker.errors()).filter(Boolean),
];
if (!reruns || !retriedJobs) faults.push('No kill fell in a task, so the run proves too little.');
if (faults.length) fail(faults);
console.log('Every acknowledged message was kept, and every order ended once and as it should.');
process.exit(0);
