import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { type Host, installHost } from './harness/host.js';

let host: Host;
beforeAll(async () => {
  host = await installHost('xstate', { packages: ['core', 'devtools'] });
});

test('a React app that uses XState gets a live chart, from its own server alone', async () => {
  const server = await host.serve('npm', 'run', 'dev');
  onTestFinished(() => server.stop());
  const { page, problems } = await openTab();
  const elsewhere: string[] = [];
  await page.route(
    (url) => url.origin !== server.url,
    (route) => (elsewhere.push(route.request().url()), route.abort()),
  );
  const textsOf = (selector: string) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 60_000 });

  await page.goto(server.url);
  await textsOf('.active.leaf > .title').toEqual(['closed']);
  await page.click('#door');
  await textsOf('.active.leaf > .title').toContain('open');
  await textsOf('.row.machine .name').toEqual(['door', 'chime']);
  await textsOf('.activity .name').toEqual(['after 15min', 'after 10min']);
  await textsOf('.pane.details').toEqual([expect.stringMatching(/visits.*1.*password.*redacted/)]);

  await page.getByLabel('Message type').fill('close');
  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await textsOf('#door').toEqual(['closed']);
  await textsOf('.row.machine .name').toEqual(['door']);
  expect([...elsewhere, ...problems]).toEqual([]);
});

test('its production build holds none of the tools', async () => {
  await host.run('npm', 'run', 'build');
  const scripts = readdirSync(join(host.folder, 'dist/assets'));
  expect(scripts).toHaveLength(1);
  expect(host.read(`dist/assets/${scripts[0]}`)).not.toMatch(/treestate|inspectXState/i);
});

test('the command finds its dead state', async () => {
  await expect(host.run('treestate', 'check', 'src')).rejects.toThrow(
    /door\.ts: door\n +problem +unreachable +"jammed".*\n\n1 problem and 0 unknowns/,
  );
});
