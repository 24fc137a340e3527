import { afterAll, beforeAll, expect, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { type Host, installHost, type Server } from './harness/host.js';

let host: Host;
let server: Server;
beforeAll(async () => {
  host = await installHost('page', { packages: ['core', 'vue', 'devtools'] });
  const html = host.read('index.html');
  host.write('production.html', html.replaceAll('/core/dist/', '/core/dist/production/'));
  server = await host.serve('npm', 'start');
});
afterAll(() => server?.stop());

test.for(['index.html', 'production.html'])(
  '%s runs a machine in Vue, draws it and resumes it, with no bundler',
  async (file) => {
    const { page, problems } = await openTab();
    await page.goto(`${server.url}/${file}`);
    expect(problems).toEqual([]);
    await page.getByLabel('Room').fill('Attic');
    await page.getByRole('button', { name: 'Attic is dark' }).click();
    await page.locator('svg text', { hasText: /^lit$/ }).waitFor();

    await page.reload();
    await page.getByRole('button', { name: 'Attic is lit' }).waitFor();
    await page.locator('svg text', { hasText: /^lit$/ }).waitFor();
    expect(await page.evaluate(() => 'ELK' in globalThis)).toBe(false);
    expect(problems).toEqual([]);
  },
);
