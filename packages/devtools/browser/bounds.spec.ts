import { expect } from '@playwright/test';
import { test } from './panel.js';

test('a flood of messages leaves a capped history and a few rows', async ({ panel, page }) => {
  await panel.openShop({ limit: 500 });
  await page.evaluate(() => {
    for (let i = 0; i < 20_000; i++) shop.machine.send('collect');
  });
  await expect(panel.steps.last()).toContainText('20001');
  await expect(panel.steps.last()).toHaveAttribute('aria-setsize', '500');
  expect(await panel.steps.count()).toBeLessThan(30);

  await panel.timeline.press('Home');
  await expect(panel.steps.first()).toContainText('19502');
  expect(await panel.steps.count()).toBeLessThan(30);
});

test('a row being read stays in place as steps come and go', async ({ panel, page }) => {
  await panel.openShop({ limit: 100 });
  const flood = (count: number) => panel.send(...Array<'collect'>(count).fill('collect'));
  await flood(99);
  await expect(panel.steps.last()).toContainText('100');
  await panel.timeline.hover();
  await page.mouse.wheel(0, -480);
  const row = panel.steps.filter({ hasText: /^78collect/ });
  await expect(row).toBeInViewport();
  const place = await row.boundingBox();

  await flood(40);
  await expect(panel.region.getByText('last 100')).toBeVisible();
  expect(await row.boundingBox()).toEqual(place);
});

test('a DOM node, a cycle and 100,000 items are opened a page at a time', async ({
  panel,
  page,
}) => {
  await panel.openShop();
  await page.evaluate(() => {
    const item: Record<string, unknown> = { node: document.body };
    item.self = item;
    item.rows = new Proxy(
      Array.from({ length: 100_000 }, (_, id) => ({ id })),
      {
        getOwnPropertyDescriptor(rows, key) {
          document.body.dataset.furthest = `${Math.max(Number(document.body.dataset.furthest ?? 0), Number(key) || 0)}`;
          return Reflect.getOwnPropertyDescriptor(rows, key);
        },
      },
    );
    shop.machine.send({ type: 'add', item });
  });
  for (const name of [/^items: \[\{/, /^0:/, /^rows:/]) {
    await panel.details.getByRole('button', { name }).click();
  }
  await expect(panel.details).toContainText('node: <body>');
  await expect(panel.details).toContainText('[circular]');
  await panel.button('Show more (99,950 left)').click();
  await expect(panel.details.getByRole('button', { name: '99: { id: 99 }' })).toBeVisible();

  expect(await panel.details.locator('*').count()).toBeLessThan(1000);
  await expect(page.locator('body')).toHaveAttribute('data-furthest', '99');
});

test('a tree of 200 states is drawn once, and its active state kept in sight', async ({
  panel,
  page,
}) => {
  await panel.mount();
  const machine = await page.evaluateHandle(() => lab.createMachine(lab.largeTree(20, 10)).start());
  await panel.openAllGroups();
  await expect(panel.chart.locator('.leaf')).toHaveCount(200, { timeout: 90_000 });
  const first = await panel.chart.locator('.leaf').first().elementHandle();

  await machine.evaluate(({ send }) => {
    for (let i = 0; i < 1137; i++) send('next');
  });
  await expect(panel.activeLeaves).toHaveText(['state137']);
  await expect(panel.activeLeaves).toBeInViewport();
  expect(await first!.evaluate((element) => element.isConnected)).toBe(true);
});

test('a thousand nested machines make a few rows', async ({ panel, page }) => {
  await panel.mount();
  await page.evaluate(() => {
    const keys = Array.from({ length: 1000 }, (_, i) => `${i}`);
    lab.createMachine(lab.bakery).start().send({ type: 'bake', keys });
  });
  await expect(panel.machines.first()).toHaveAttribute('aria-setsize', '1001');
  expect(await panel.machines.count()).toBeLessThan(30);
  await expect(panel.activities).toHaveCount(51);
});

test('with a hundred nested machines, one step in three can be returned to', async ({
  panel,
  page,
}) => {
  await panel.mount();
  const bakery = await page.evaluateHandle(() => lab.createMachine(lab.bakery).start());
  for (const count of [100, 101, 102]) {
    const keys = Array.from({ length: count }, (_, i) => `${i}`);
    await bakery.evaluate(({ send }, keys) => void send({ type: 'bake', keys }), keys);
  }
  await page.getByRole('searchbox', { name: 'Filter steps' }).fill('handled');
  await expect(panel.steps).toHaveCount(3);
  await panel.steps.nth(1).click();
  await expect(panel.details).toContainText('only some steps can be returned to');

  await bakery.evaluate(({ send }) => void send({ type: 'bake', keys: [] }));
  await panel.steps.nth(2).click();
  await panel.button('Go back here').click();
  await expect(panel.machines.first()).toHaveAttribute('aria-setsize', '103');
});
