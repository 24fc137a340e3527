import { expect, onTestFinished, test } from 'vitest';
import { openTab } from './harness/browser.js';
import { installHost } from './harness/host.js';

test.for(['svelte', 'solid'])('a %s component follows its machine, and stops it', async (name) => {
  const host = await installHost(name, { packages: ['core'] });
  await host.run('npm', 'run', 'build');
  const server = await host.serve('npm', 'start');
  onTestFinished(server.stop);

  const { page, problems } = await openTab();
  await page.goto(server.url);
  await page.getByRole('button', { name: 'dark' }).click();
  await page.getByRole('button', { name: 'lit' }).waitFor();
  expect(await page.title()).toBe('Lit');

  await page.keyboard.press('Escape');
  await expect.poll(() => page.title()).toBe('Dark');
  expect(problems).toEqual([]);
});
