import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { type Host, installHost, type Server } from './harness/host.js';
import { shopIn } from './harness/shop.js';

let host: Host;
beforeAll(async () => {
  host = await installHost('next', { packages: ['core', 'react'] });
});

test('it builds without a warning, and the React Compiler has memoized the views', async () => {
  expect((await host.run('next', 'build')).stderr).toBe('');
  const chunks = '.next/static/chunks';
  const ours = readdirSync(join(host.folder, chunks), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => host.read(join(chunks, name)))
    .find((code) => code.includes('Your cart is empty.'));
  // The answer of `can` is kept in a slot of the compiler's cache.
  expect(ours).toMatch(/\[\d+\]!==\w+\?\(\w+=!?\w+\.can\("order"\)/);
});

// Only in development does React check attributes as it hydrates, and run effects twice.
describe.each([
  ['next start', ['start']],
  ['next dev', ['dev', '--hostname', '127.0.0.1']],
])('%s', (_, args) => {
  let server: Server;
  beforeAll(async () => void (server = await host.serve('next', ...args)));
  afterAll(() => server?.stop());

  async function openShop() {
    const { page, problems } = await openTab();
    const shop = shopIn(page);
    await page.goto(server.url);
    await shop.hydrated();
    return { page, problems, ...shop };
  }

  test('the task runs on the server, and in the browser only when asked to', async () => {
    expect(await (await fetch(server.url)).text()).toMatch(/<button>Add (<!-- -->)?Birch</);
    const { button, cart, fetched, problems } = await openShop();
    await button('Add Ash').click();
    await expect.poll(cart).toBe('Ash');
    expect(fetched).toEqual([]);

    await button('Reload').click();
    await button('Add Birch').click();
    await expect.poll(cart).toBe('Ash, Birch');
    expect([fetched, problems]).toEqual([['/api/plants'], []]);
  });

  test('a button follows a guard that reads React state', async () => {
    const { page, button, canOrder, problems } = await openShop();
    await button('Add Ash').click();
    for (const agreed of [true, false, true]) {
      await page.getByRole('checkbox').setChecked(agreed);
      await expect.poll(canOrder).toBe(agreed);
    }
    expect(problems).toEqual([]);
  });

  test('a reload hydrates cleanly, and then resumes from localStorage', async () => {
    const { page, button, cart, problems } = await openShop();
    await button('Add Beech').click();
    await page.reload();
    await expect.poll(cart).toBe('Beech');

    await page.getByRole('checkbox').check();
    await button('Order').click();
    await page.reload();
    await expect.poll(cart).toBe('Thank you for your order.');
    expect(problems).toEqual([]);
  });

  test('the server has logged no error', () => {
    expect(server.output.stderr).toBe('');
  });
});
