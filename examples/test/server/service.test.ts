import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startWorker, type Worker } from './worker.js';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 180_000 });

let worker: Worker;
beforeAll(async () => void (worker = await startWorker({})));
afterAll(async () => expect([await worker.kill('SIGTERM'), worker.errors()]).toEqual([0, '']));

async function call(method: string, path: string, body?: unknown, key?: string) {
  const response = await fetch(`${worker.url}/orders/${path}`, {
    method,
    body: typeof body === 'string' ? body : JSON.stringify(body),
    headers: key ? { 'idempotency-key': key } : {},
  });
  return { code: response.status, ...((await response.json()) as { state?: string }) };
}
const send = (id: string, message: unknown, key?: string) =>
  call('POST', `${id}/messages`, message, key);
const reaches = (id: string, state: string) =>
  expect.poll(async () => (await call('GET', id)).state, { timeout: 60_000 }).toBe(state);

test('on PGlite, an order takes a retried item once, and is charged', async () => {
  const item = { name: `tea'); drop table orders; -- \u0000 \ud83c`, cents: 450 };
  expect([await call('PUT', 'a'), await call('PUT', 'a')]).toMatchObject([
    { code: 201 },
    { code: 200 },
  ]);
  expect(await send('a', { type: 'pay' })).toMatchObject({ code: 409, status: 'refused' });
  await send('a', { type: 'add', ...item }, 'k');
  expect(await send('a', { type: 'add', ...item }, 'k')).toMatchObject({
    duplicate: true,
    order: { items: [item] },
  });
  await send('a', { type: 'pay' });
  await reaches('a', 'paid');
});

test('an order that is left alone expires', async () => {
  await call('PUT', 'b', { holdSeconds: 0.2 });
  await reaches('b', 'expired');
});

test('bad requests are refused, and change nothing', async () => {
  await call('PUT', 'c', { holdSeconds: 600 });
  const answers = [
    await send('c', '{'),
    await send('c', { type: '$after' }),
    await send('c', { type: 'add', name: 'tea', cents: -1 }),
    await send('c', { type: 'cancel' }, 'k'.repeat(256)),
    await send('c', { type: 'add', name: 'tea'.repeat(6000), cents: 1 }),
    await send('nobody', { type: 'cancel' }),
    await call('DELETE', 'c'),
  ];
  expect(answers.map(({ code }) => code)).toEqual([400, 400, 400, 400, 413, 404, 404]);
  expect(await call('GET', 'c')).toMatchObject({ state: 'open', items: [] });
});
