import { expect } from '@playwright/test';
import { AWKWARD_NAMES } from '../test/inspector/trees.js';
import { test } from './panel.js';

test('marks the active states and the last transition', async ({ panel }) => {
  await panel.openShop();
  await panel.send({ type: 'add', item: 'pizza' }, 'pay');
  await expect(panel.activeLeaves).toHaveText(['paying']);
  await expect(panel.chart.locator('text.taken')).toHaveText(['pay [hasItems]']);

  await panel.send('cancel', 'collect');
  await expect(panel.chart.locator('text.taken')).toHaveText(['cancel']);
  await expect(panel.chart.locator('.arrow.taken')).toHaveAttribute('data-to', 'cart');
  await expect(panel.chart).toHaveAccessibleName('Statechart of order. Active: cart');
});

test('adds an edge when a function is seen to take it', async ({ panel }) => {
  await panel.openShop();
  const observed = panel.chart.locator('.arrow.observed');
  await expect(observed).toHaveCount(0);

  await panel.send({ type: 'route', to: 'cooking' });
  await expect(observed).toHaveAttribute('data-from', 'cart');
  await expect(observed).toHaveAttribute('data-to', 'cooking');
  await expect(panel.chart.locator('.observed > text.taken')).toHaveText('route');
});

test('shows descriptions as tooltips, and with the step that they concern', async ({
  panel,
  page,
}) => {
  await panel.mount();
  await page.evaluate(() => {
    const cart = { on: { pay: { to: 'paid', description: 'Charges <b>the card</b>' } } };
    const tree = lab.looseTree({ states: { cart, paid: { description: 'Nothing is owed' } } });
    lab.createMachine(tree).start().send('pay');
  });

  await expect(panel.chart.locator('.active.leaf > title')).toHaveText('Nothing is owed');
  await expect(panel.chart.locator('.label.taken > title')).toHaveText(
    'pay: Charges <b>the card</b>',
  );
  await panel.steps.last().click();
  await expect(panel.details.locator('.description')).toHaveText([
    'pay: Charges <b>the card</b>',
    'paid: Nothing is owed',
  ]);
});

test('lists a nested machine under its parent, and draws it when picked', async ({ panel }) => {
  await panel.openShop();
  await panel.cook();
  await expect(panel.machines.locator('.name')).toHaveText(['order', 'oven']);
  await expect(panel.machines.last()).toHaveAttribute('data-depth', '1');

  await panel.machines.last().click();
  await expect(panel.activeLeaves).toHaveText(['heating']);
  await expect(panel.steps).toHaveText([/start→ heating/]);
});

test('pans, zooms and fits by pointer and by keyboard', async ({ panel, page }) => {
  await panel.openShop();
  const whole = async () => (await panel.chart.locator('.root > .box').boundingBox())!;
  await panel.button('Fit to view').click();
  const fitted = await whole();
  const frame = (await panel.chart.boundingBox())!;
  expect(fitted.x).toBeGreaterThanOrEqual(frame.x);
  expect(fitted.x + fitted.width).toBeLessThanOrEqual(frame.x + frame.width);

  await page.mouse.move(frame.x + 100, frame.y + 100);
  await page.mouse.down();
  await page.mouse.move(frame.x + 160, frame.y + 130);
  await page.mouse.up();
  expect((await whole()).x).toBeCloseTo(fitted.x + 60, 0);
  expect((await whole()).y).toBeCloseTo(fitted.y + 30, 0);

  await page.mouse.wheel(0, -120);
  await expect.poll(async () => (await whole()).width).toBeGreaterThan(fitted.width * 1.2);

  await panel.chart.press('0');
  expect(await whole()).toEqual(fitted);
  await panel.chart.press('ArrowRight');
  expect((await whole()).x).toBeLessThan(fitted.x);
  await panel.chart.press('-');
  expect((await whole()).width).toBeLessThan(fitted.width * 0.9);
});

test('loads the layout engine only once a chart is on show', async ({ panel, page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await panel.mount({ open: false });
  await page.evaluate(() => void lab.startOrder());
  await panel.button('Open the Treestate inspector').hover();
  expect(scripts).toEqual([]);

  await panel.button('Open the Treestate inspector').click();
  await expect(panel.activeLeaves).toHaveText(['cart']);
  expect(scripts).toContainEqual(expect.stringContaining('elk'));
});

test('shows names, messages and data as text, never as markup', async ({ panel, page }) => {
  await panel.mount();
  await page.evaluate((type) => {
    lab
      .createMachine(lab.awkward)
      .start()
      .send({ type, note: '<hr>' } as never);
  }, AWKWARD_NAMES[1]!);

  await expect(panel.machines).toContainText('<b>bold</b>');
  await expect(panel.chart.getByText(AWKWARD_NAMES[0]!, { exact: true })).toBeAttached();
  await expect(panel.steps.last()).toContainText(AWKWARD_NAMES[1]!);
  await expect(panel.details).toContainText('<i>key</i>: "<u>value</u>"');
  await panel.steps.last().click();
  await expect(panel.details).toContainText('note: "<hr>"');
  await expect(panel.region.locator('b, i, u, hr, img, script')).toHaveCount(0);
});
