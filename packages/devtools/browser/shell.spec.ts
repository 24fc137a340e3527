import { expect } from '@playwright/test';
import { test } from './panel.js';

const pagePadding = () => getComputedStyle(document.documentElement).padding;

test('docks and resizes beside the page, and remembers it', async ({ panel, page }) => {
  await panel.mount();
  await panel.button('Dock at the right').click();
  const { x } = (await panel.region.boundingBox())!;
  await page.mouse.move(x, 300);
  await page.mouse.down();
  await page.mouse.move(900, 300);
  await page.mouse.up();
  await page.getByRole('separator', { name: 'Resize the inspector' }).press('ArrowLeft');
  const expected = { x: 876, y: 0, width: 524, height: 900 };
  expect(await panel.region.boundingBox()).toEqual(expected);
  expect(await page.evaluate(pagePadding)).toBe('0px 524px 0px 0px');

  await page.reload();
  await panel.mount();
  expect(await panel.region.boundingBox()).toEqual(expected);
});

test('collapses and opens by keyboard, and keeps recording', async ({ panel, page }) => {
  await panel.openShop();
  await panel.button('Collapse the inspector').press('Enter');
  await expect(panel.region).toBeHidden();
  await expect(panel.button('Open the Treestate inspector')).toBeFocused();
  expect(await page.evaluate(pagePadding)).toBe('0px');

  await panel.send('collect');
  await page.keyboard.press('Control+Backquote');
  await expect(panel.steps.last()).toContainText('collect');
});

test('follows the system into the dark, unless told otherwise', async ({ panel, page }) => {
  await panel.mount();
  await expect(panel.region).toHaveCSS('color-scheme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(panel.region).toHaveCSS('background-color', 'rgb(26, 30, 38)');
  await panel.button('Theme: auto').click();
  await expect(panel.region).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('every part is reached with Tab, and the app hears no keys', async ({ panel, page }) => {
  await panel.openShop();
  await page.evaluate(() => addEventListener('keydown', () => (document.title = 'heard')));
  await page.getByRole('separator', { name: 'Resize the inspector' }).focus();
  const reached: string[] = [];
  while (reached.at(-1) !== 'Details' && reached.length < 60) {
    await page.keyboard.press('Tab');
    const focused = panel.region.locator(':focus');
    reached.push(await focused.evaluate((element) => element.ariaLabel ?? element.textContent));
  }
  const chart = 'Statechart of order. Active: cart';
  expect(reached).toEqual(
    expect.arrayContaining(['Export', 'Import', 'Machines', chart, 'Send', 'Timeline', 'Details']),
  );
  await expect(page).toHaveTitle('Test page');
});

test('lists one machine under StrictMode', async ({ panel, page }) => {
  await panel.mount();
  await page.evaluate(() => lab.renderUnderStrictMode());
  await expect(page.getByRole('main')).toHaveAttribute('data-mounts', '2');
  await expect(panel.activeLeaves).toHaveText(['heating']);
  await expect(panel.machines).toHaveCount(1);
  await expect(panel.steps).toHaveCount(1);
});

test('moves on to the next machine when the one on show stops', async ({ panel, page }) => {
  await panel.openShop();
  await page.evaluate(() => void shop.machine.stop());
  await expect(panel.machines).toHaveText(['orderstopped']);
  await page.evaluate(() => void lab.createMachine(lab.oven).start());
  await expect(panel.activeLeaves).toHaveText(['heating']);

  await panel.machines.filter({ hasText: 'order' }).click();
  await expect(panel.activeLeaves).toHaveText(['cart']);
});

test('stays with a machine that has completed, until a newer one starts', async ({
  panel,
  page,
}) => {
  await panel.openShop();
  await panel.send({ type: 'route', to: 'collected' });
  await expect(panel.activeLeaves).toHaveText(['collected']);
  await page.evaluate(() => void lab.createMachine(lab.oven).start());
  await expect(panel.activeLeaves).toHaveText(['heating']);
});

test('unmounting leaves the page as it was', async ({ panel, page }) => {
  await page.evaluate(() => {
    document.documentElement.style.paddingBottom = '7px';
    lab.mountInspector().unmount();
  });
  await page.keyboard.press('Control+Backquote');
  await expect(panel.region).toHaveCount(0);
  await expect(page.locator('html')).toHaveAttribute('style', 'padding-bottom: 7px;');
});
