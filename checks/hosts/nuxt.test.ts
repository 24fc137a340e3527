import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { type Host, installHost, type Server } from './harness/host.js';
import { shopIn } from './harness/shop.js';

let host: Host;
beforeAll(async () => {
  // Some of Nuxt's dependencies ask for Node 22, and run on 20. Left to itself, npm only warns.
  const env = { npm_config_engine_strict: 'false' };
  host = await installHost('nuxt', { packages: ['core', 'vue'], env });
});

test('it passes the type checker', async () => {
  expect((await host.run('npm', 'run', 'typecheck')).stdout).not.toContain('error');
});

describe('built and served', () => {
  let server: Server;
  beforeAll(async () => {
    // Otherwise a production build says nothing of attributes that do not match.
    host.write('.nuxtrc', 'vite.define.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__=true');
    await host.run('npm', 'run', 'build');
    server = await host.serve('node', '.output/server/index.mjs');
  });
  afterAll(() => server?.stop());

  const html = async (path: string) => (await fetch(server.url + path)).text();

  async function open(path: string) {
    const { page, problems } = await openTab();
    const shop = shopIn(page);
    await page.goto(server.url + path);
    await page.waitForFunction('window.useNuxtApp?.().isHydrating === false');
    return { page, problems, ...shop };
  }

  test("a store's task runs on the server, and in the browser only when asked to", async () => {
    expect(await html('/')).toMatch(/<button>\s*Add Birch/);
    const { button, cart, fetched, problems } = await open('/');
    await button('Add Ash').click();
    await expect.poll(cart).toBe('Ash');
    expect(fetched).toEqual([]);

    await button('Reload').click();
    await button('Add Birch').click();
    await expect.poll(cart).toBe('Ash, Birch');
    expect([fetched, problems]).toEqual([['/api/plants'], []]);
  });

  test("a page's task runs on the server, and the next page's in the browser, once", async () => {
    expect(await html('/guide')).toContain('<p>Plant in autumn');
    const { page, button, fetched, problems } = await open('/guide');
    await page.getByText('Plant in autumn').waitFor();
    await page.getByRole('link', { name: 'Shop' }).click();
    await button('Add Ash').waitFor();
    expect([fetched, problems]).toEqual([['/api/plants'], []]);
  });

  test("a store's machine outlives the page that first used it", async () => {
    const { page, button, cart, fetched, problems } = await open('/');
    await page.getByRole('link', { name: 'Guide' }).click();
    await page.getByText('Plant in autumn').waitFor();
    await page.getByRole('link', { name: 'Shop' }).click();
    await button('Add Ash').click();
    await expect.poll(cart).toBe('Ash');
    expect([fetched, problems]).toEqual([['/api/guide'], []]);
  });

  test('a reload hydrates cleanly, and then resumes with what v-model wrote', async () => {
    const { page, button, cart, canOrder, problems } = await open('/');
    await button('Add Beech').click();
    expect(await canOrder()).toBe(false);
    await page.getByLabel('City').fill('Oslo');
    await page.reload();
    await expect.poll(cart).toBe('Beech');
    expect(await page.getByLabel('City').inputValue()).toBe('Oslo');

    await button('Order').click();
    await page.reload();
    await expect.poll(cart).toBe('Thank you for your order.');
    expect(problems).toEqual([]);
  });

  test('the server has logged no error', () => {
    expect(server.output.stderr).toBe('');
  });
});
