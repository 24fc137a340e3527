import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { type Host, installHost, type Server } from './harness/host.js';

let host: Host;
let files: Server;
beforeAll(async () => {
  host = await installHost('bundlers', { packages: ['core', 'devtools'] });
  files = await host.serve('npm', 'run', 'serve');
});
afterAll(() => files?.stop());

async function expectLayoutInWorker(url: string): Promise<void> {
  const { page, problems } = await openTab();
  await page.goto(url);
  expect(await page.locator('.active.leaf > .title').textContent()).toBe('dark');
  // ELK's script sets this when it runs as a worker.
  const isListening = page.workers().map((worker) => worker.evaluate('typeof onmessage'));
  expect(await Promise.all(isListening)).toEqual(['function']);
  expect(problems).toEqual([]);
}

test("the inspector lays out in a worker under Vite's server", async () => {
  const server = await host.serve('npm', 'run', 'vite');
  onTestFinished(() => server.stop());
  await expectLayoutInWorker(server.url);
});

test.each([
  ['vite', 'out/vite/index.html'],
  ['esbuild', 'esbuild.html'],
  ['webpack', 'webpack.html'],
])('the inspector lays out in a worker when built by %s', async (bundler, page) => {
  await host.run('npm', 'run', `build:${bundler}`);
  await expectLayoutInWorker(`${files.url}/${page}`);
});

test('the inspector lays out in a worker with an import map', async () => {
  await expectLayoutInWorker(`${files.url}/import-map.html`);
});
