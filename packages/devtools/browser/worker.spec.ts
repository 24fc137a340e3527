import { test as base, expect, type Page } from '@playwright/test';
import { allowWorkers, PanelPage, reloadUnder, STRICT, test } from './panel.js';

/** Returns what says whether ELK has been loaded into the page's own thread. */
function watchForElk(page: Page): () => boolean {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  return () => scripts.some((url) => url.includes('elk.bundled'));
}

test('layout runs in a worker where the policy allows one, until unmounting', async ({
  panel,
  page,
}) => {
  await allowWorkers(page);
  const isOnPage = watchForElk(page);
  await panel.openShop();
  expect(page.workers()).toHaveLength(1);
  expect(isOnPage()).toBe(false);

  await page.evaluate(() => lab.mountInspector().unmount());
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a policy in the markup that forbids a worker is not even tried', async ({ panel, page }) => {
  const isOnPage = watchForElk(page);
  await panel.openShop();
  expect(page.workers()).toHaveLength(0);
  expect(isOnPage()).toBe(true);
});

test('layout goes on in the page if the worker breaks', async ({ panel, page }) => {
  await allowWorkers(page);
  await panel.openShop();
  await page.workers()[0]!.evaluate(() => {
    onmessage = () => {
      throw new Error('broken');
    };
  });
  await panel.send({ type: 'route', to: 'cooking' });
  await expect(panel.chart.locator('.arrow.observed')).toHaveCount(1);
});

for (const policy of [STRICT, `${STRICT}; worker-src blob:; trusted-types other`]) {
  base(`a header is tried once in a tab, and throws nothing: ${policy}`, async ({ page }) => {
    const [thrown, logged]: [Error[], string[]] = [[], []];
    page.on('pageerror', (error) => thrown.push(error));
    page.on('console', (line) => line.type() === 'error' && logged.push(line.text()));
    await reloadUnder(page, policy);
    await new PanelPage(page).openShop();
    expect(logged.splice(0)).toEqual([expect.stringMatching(/Content Security Policy/i)]);

    await page.reload();
    await new PanelPage(page).openShop();
    expect({ thrown, logged }).toEqual({ thrown: [], logged: [] });
  });
}
