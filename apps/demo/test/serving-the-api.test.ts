import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Accounts } from '../server/accounts.js';
import { createApiHandler } from '../server/api.js';
import { MAX_JSON_BYTES } from '../server/http.js';
import { MAX_UPLOADS, Uploads } from '../server/uploads.js';
import { createApi } from '../src/api/client.js';
import { CONDITION_HEADER, MAX_FILE_BYTES, PART_BYTES } from '../src/api/contract.js';
import { ada, password } from './support/account.js';

let server: Server;
let origin: string;

beforeEach(async () => {
  const handle = createApiHandler();
  server = createServer((request, response) => {
    // As Vite does for what is mounted at a path.
    request.url = request.url?.slice('/api'.length);
    void handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});

afterEach(() => {
  server.close().closeAllConnections();
  vi.restoreAllMocks();
});

async function call(method: string, path: string, body?: BodyInit, extra = {}) {
  const headers = { 'content-type': 'application/json', ...extra };
  const init = { method, headers, body, duplex: 'half' };
  const response = await fetch(`${origin}/api/${path}`, init);
  return { status: response.status, ...(await response.json()) };
}

const post = (path: string, body: unknown) => call('POST', path, JSON.stringify(body));
const account = { ...ada, password };

describe('accounts', () => {
  test('can be logged in to, however the email is capitalised', async () => {
    expect(await post('accounts', { ...account, admin: true })).toEqual({ status: 201, ...ada });
    const email = ' ADA@example.com';
    expect(await post('login', { email, password })).toEqual({ status: 200, ...ada });
  });

  test('answer a wrong password and an unknown email alike', async () => {
    await post('accounts', account);
    const wrong = await post('login', { email: ada.email, password: 'wrong' });
    expect(wrong).toMatchObject({ status: 401, field: 'password' });
    expect(await post('login', { email: 'bob@example.com', password })).toEqual(wrong);
  });

  test('go to just one of two requests for the same email', async () => {
    const replies = await Promise.all([post('accounts', account), post('accounts', account)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  test.each([
    ['name', ' '],
    ['name', 'x'.repeat(201)],
    ['email', 'ada'],
    ['password', 'short'],
    ['idleSeconds', -1],
  ])('need a valid %s', async (field, value) => {
    const reply = await post('accounts', { ...account, [field]: value });
    expect(reply).toMatchObject({ status: 422, field });
  });

  test('do not keep the password', async () => {
    const accounts = new Accounts();
    await accounts.register(account);
    const kept = inspect(accounts, { depth: null });
    expect(kept).toContain(ada.email);
    expect(kept).not.toContain(password);
  });
});

describe('uploads', () => {
  test('count their parts, up to the size that was announced', async () => {
    const { id } = await post('uploads', { size: 10 });
    expect(await call('PATCH', `uploads/${id}`, 'abcdef')).toMatchObject({ received: 6 });
    expect(await call('PATCH', `uploads/${id}`, 'ghijk')).toMatchObject({ status: 413 });
    expect(await call('GET', `uploads/${id}`)).toEqual({ status: 200, id, size: 10, received: 6 });
  });

  test('refuse an oversized part, whether or not it states its length', async () => {
    const { id } = await post('uploads', { size: MAX_FILE_BYTES });
    const part = new Blob([new Uint8Array(PART_BYTES * 4)]);
    expect(await call('PATCH', `uploads/${id}`, part)).toMatchObject({ status: 413 });
    expect(await call('PATCH', `uploads/${id}`, part.stream())).toMatchObject({ status: 413 });
    expect(await call('GET', `uploads/${id}`)).toMatchObject({ received: 0 });
  });

  test('are forgotten oldest first', () => {
    const uploads = new Uploads();
    const [oldest, next] = Array.from({ length: MAX_UPLOADS + 1 }, () => uploads.open(1).id);
    expect(() => uploads.find(oldest!)).toThrow('no such upload');
    expect(uploads.find(next!).size).toBe(1);
  });
});

test.each([
  ['cut-off JSON', () => call('POST', 'login', '{"email":'), 400, 'not valid JSON'],
  ['no body', () => call('POST', 'login'), 400, 'not valid JSON'],
  ['null', () => post('login', null), 400, '"email", a string'],
  ['a retyped field', () => post('login', { ...ada, password: 1 }), 400, '"password", a string'],
  ['plain text', () => call('POST', 'login', '{}', { 'content-type': 'text/plain' }), 415, 'json'],
  ['oversized JSON', () => post('login', 'x'.repeat(MAX_JSON_BYTES)), 413, '10000 bytes'],
  ['an oversized file', () => post('uploads', { size: MAX_FILE_BYTES + 1 }), 413, '200 MB'],
  ['half a byte', () => post('uploads', { size: 0.5 }), 422, 'whole number'],
  ['an unknown upload', () => call('PATCH', 'uploads/7', 'x'), 404, 'no such upload'],
  ['an unknown route', () => call('GET', 'login'), 404, 'GET /api/login'],
  [
    'an unknown condition',
    () => call('GET', 'uploads/7', undefined, { [CONDITION_HEADER]: 'x' }),
    400,
    'slow',
  ],
])('%s gets a clear error', async (_, request, status, words) => {
  expect(await request()).toEqual({ status, message: expect.stringContaining(words) });
});

describe("the page's client", () => {
  const { signal } = new AbortController();

  test('sends a file in parts and reports each', async () => {
    const file = new File([new Uint8Array(PART_BYTES + 1)], 'a');
    const counts = [];
    for await (const bytes of createApi(origin, () => 'normal').upload(file, signal))
      counts.push(bytes);
    expect(counts).toEqual([PART_BYTES, PART_BYTES + 1]);
  });

  test('passes on what the server says is wrong', async () => {
    const reply = createApi(origin, () => 'failing').register(account, signal);
    await expect(reply).rejects.toMatchObject({
      problem: { message: expect.stringContaining('having trouble') },
    });
  });

  test('says so when the connection drops', async () => {
    const reply = createApi(origin, () => 'stalled').logIn(account, signal);
    await once(server, 'request');
    server.closeAllConnections();
    await expect(reply).rejects.toMatchObject({
      problem: { message: expect.stringContaining('cannot be reached') },
    });
  });

  test('can cancel a part, which the server notices however large it is', async () => {
    const { id } = await post('uploads', { size: PART_BYTES });
    const cancelling = new AbortController();
    const reply = fetch(`${origin}/api/uploads/${id}`, {
      method: 'PATCH',
      headers: { [CONDITION_HEADER]: 'slow' },
      body: new Uint8Array(PART_BYTES),
      signal: cancelling.signal,
    });
    const [request, response] = await once(server, 'request');
    await once(request, 'end');
    cancelling.abort();
    await Promise.all([expect(reply).rejects.toThrow(), once(response, 'close')]);
    expect(await call('GET', `uploads/${id}`)).toMatchObject({ received: 0 });
  });

  test('can cancel a registration, which then has no effect', async () => {
    const logged = vi.spyOn(console, 'error');
    const cancelling = new AbortController();
    const reply = createApi(origin, () => 'stalled').register(account, cancelling.signal);
    const [, response] = await once(server, 'request');
    const closed = once(response, 'close');
    cancelling.abort();
    await expect(reply).rejects.toMatchObject({ name: 'AbortError' });
    await closed;
    expect(await post('accounts', account)).toMatchObject({ status: 201 });
    expect(logged).not.toHaveBeenCalled();
  });
});
