import { expect, type Locator } from '@playwright/test';
import { PanelPage, test } from './panel.js';

const pagePadding = () => getComputedStyle(document.documentElement).padding;
const boxOf = async (element: Locator) => (await element.boundingBox())!;

test('panes are resized by pointer and by keyboard, and stay so', async ({ panel, page }) => {
  await panel.openShop();
  const line = page.getByRole('separator', { name: 'Resize the chart' });
  const width = async () => Math.round((await boxOf(panel.chart)).width);
  const [first, { x, y }] = [await width(), await boxOf(line)];
  await page.mouse.move(x, y + 100);
  await page.mouse.down();
  await page.mouse.move(x - 200, y + 100);
  await page.mouse.up();
  expect(Math.abs((await width()) - (first - 200))).toBeLessThan(3);
  await line.press('ArrowRight');
  const chosen = await width();
  expect(chosen).toBeGreaterThan(first - 190);

  await page.reload();
  await panel.openShop();
  expect(await width()).toBe(chosen);
  await line.dblclick();
  expect(await width()).toBe(first);
});

test('sizes in storage that make no sense lose no pane', async ({ panel, page }) => {
  const shares = { 'wide the chart': 99, 'wide the lists': 'half', 'wide the timeline': -1 };
  const stored = JSON.stringify({ shares, height: 'tall' });
  await page.evaluate((text) => localStorage.setItem('treestate-inspector', text), stored);
  await panel.openShop();
  for (const pane of [panel.chart, panel.details, panel.machines])
    await expect(pane).toBeInViewport();
});

test('is maximised until Escape or a reload, and keeps its place in the timeline', async ({
  panel,
  page,
}) => {
  await panel.openShop();
  await panel.send(...Array<'collect'>(100).fill('collect'));
  await expect(panel.steps.last()).toContainText('101');
  const docked = await boxOf(panel.region);
  await panel.button('Maximise').click();
  expect(await boxOf(panel.region)).toEqual({ x: 0, y: 0, width: 1400, height: 900 });
  await page.keyboard.press('Escape');
  expect(await boxOf(panel.region)).toEqual(docked);

  await panel.button('Dock at the right').click();
  await panel.send('tip');
  await expect(panel.steps.filter({ hasText: 'tip' })).toBeInViewport();
  await panel.button('Maximise').click();
  await page.reload();
  await panel.mount();
  await expect(panel.button('Maximise')).toBeVisible();
});

async function popOut(panel: PanelPage): Promise<PanelPage> {
  const [popup] = await Promise.all([
    panel.page.waitForEvent('popup'),
    panel.button('Open in a window').click(),
  ]);
  return new PanelPage(popup);
}

test('works in a window of its own, and comes back when that closes', async ({ panel, page }) => {
  await panel.openShop();
  const outside = await popOut(panel);
  await expect(panel.region).toHaveCount(0);
  expect(await page.evaluate(pagePadding)).toBe('0px');
  await expect(outside.region).toHaveCSS('position', 'fixed');

  // A page that is hidden gets no animation frames.
  await page.evaluate(
    () =>
      void Object.assign(globalThis, {
        real: requestAnimationFrame,
        requestAnimationFrame: () => 0,
      }),
  );
  await panel.send({ type: 'add', item: 'pizza' }, 'pay');
  await expect(outside.activeLeaves).toHaveText(['paying']);
  await page.evaluate(
    () => void (globalThis.requestAnimationFrame = Reflect.get(globalThis, 'real')),
  );

  await outside.page.close({ runBeforeUnload: true });
  await expect(panel.region).toHaveCSS('position', 'fixed');
  await panel.send('cancel');
  await expect(panel.activeLeaves).toHaveText(['cart']);
  expect(await page.evaluate(pagePadding)).toBe('0px 0px 414px');
});

const ENDINGS: Record<string, (panel: PanelPage, outside: PanelPage) => Promise<unknown>> = {
  'it is put back': (_, outside) =>
    outside
      .button('Put back in the page')
      .dispatchEvent('click')
      .catch(() => {}),
  'the inspector is mounted again': (panel) => panel.mount(),
  'the app is reloaded': (panel) => panel.page.reload().then(() => panel.mount()),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`its window closes when ${name}`, async ({ panel }) => {
    await panel.openShop();
    const outside = await popOut(panel);
    await Promise.all([outside.page.waitForEvent('close'), end(panel, outside)]);
    await expect(panel.region).toBeVisible();
  });
}

test('says so when the browser refuses a window', async ({ panel, page }) => {
  await panel.mount();
  await page.evaluate(() => void (globalThis.open = () => null));
  await panel.button('Open in a window').click();
  await expect(page.getByRole('alert')).toContainText('Allow pop-ups for this page');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test('it is a sheet over the page, with a tab for each part', async ({ panel, page }) => {
    await panel.openShop({ dock: 'right' });
    expect(await boxOf(panel.region)).toEqual({ x: 0, y: 272, width: 390, height: 528 });
    expect(await page.evaluate(pagePadding)).toBe('0px');
    await expect(panel.button('Collapse the inspector')).toBeInViewport({ ratio: 1 });
    await expect(panel.activeLeaves).toBeInViewport({ ratio: 1 });
    expect(await panel.smallestText()).toBeGreaterThanOrEqual(11);

    await page.getByRole('tab', { name: 'Steps' }).tap();
    await expect(panel.chart).toBeHidden();
    await expect(panel.steps).toHaveCount(1);
    await page.getByRole('tab', { name: 'Steps' }).press('ArrowRight');
    await expect(panel.machines).toHaveText([/order/]);
  });

  test('pinching zooms the chart about the fingers', async ({ panel, page }) => {
    await panel.openShop();
    const cart = panel.state('cart').locator('.box');
    const before = await boxOf(cart);
    const middleOf = ({ x, y, width, height }: typeof before) => ({
      x: x + width / 2,
      y: y + height / 2,
    });
    const { x, y } = middleOf(before);
    const session = await page.context().newCDPSession(page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...offsets: number[]) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: offsets.map((by, id) => ({ x: x + by, y, id })),
      });
    await touch('touchStart', -30, 30);
    for (const spread of [40, 50, 60]) await touch('touchMove', -spread, spread);
    await touch('touchEnd');

    await expect.poll(async () => (await boxOf(cart)).width / before.width).toBeCloseTo(2, 1);
    expect(middleOf(await boxOf(cart)).x).toBeCloseTo(x, -1);
    await expect(panel.follow).not.toBeChecked();
  });
});
