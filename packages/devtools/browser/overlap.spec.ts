import { expect } from '@playwright/test';
import { toSvg } from '@treestate/devtools';
import { awkward, bakery, largeTree, order, oven } from '../test/inspector/trees.js';
import { realisticTrees } from '../test/svg/realistic-trees.js';
import { randomTrees } from '../test/svg/random-trees.js';
import { findCollisions } from './geometry.js';
import { test } from './panel.js';

const examples = {
  order,
  oven,
  bakery,
  awkward,
  large: largeTree(6, 6),
  crowded: largeTree(1, 60),
};

for (const [name, tree] of Object.entries(examples)) {
  test(`nothing overlaps in the image of ${name}`, async ({ page }) => {
    await page.setContent(await toSvg(tree));
    expect(await page.locator('svg').evaluate(findCollisions)).toEqual([]);
  });
}

test('nothing overlaps in the images of random trees', async ({ page }) => {
  test.slow();
  for (const [i, tree] of randomTrees(40).entries()) {
    await page.setContent(await toSvg(tree));
    expect.soft(await page.locator('svg').evaluate(findCollisions), `tree ${i}`).toEqual([]);
  }
});

test('nothing overlaps in the images of trees that have to wrap', async ({ page }) => {
  test.slow();
  for (const [i, tree] of realisticTrees(20).entries()) {
    await page.setContent(await toSvg(tree));
    expect.soft(await page.locator('svg').evaluate(findCollisions), `tree ${i}`).toEqual([]);
  }
});

test('nothing overlaps in an image with a nested machine', async ({ page }) => {
  await page.setContent(await toSvg(order, undefined, { nested: true }));
  await expect(page.getByText('baking')).toBeVisible();
  expect(await page.locator('svg').evaluate(findCollisions)).toEqual([]);
});

test('nothing overlaps in the live chart, with observed edges', async ({ panel }) => {
  await panel.openShop();
  await panel.send({ type: 'route', to: 'cart' }, { type: 'route', to: 'cooking' });
  await expect(panel.chart.locator('.arrow.observed')).toHaveCount(2);
  expect(await panel.chart.locator('svg').evaluate(findCollisions)).toEqual([]);
});

test('text that is larger than the layout allowed for is found', async ({ page }) => {
  await page.setContent(await toSvg(order));
  await page.addStyleTag({ content: 'text { font-size: 24px !important }' });
  const found = await page.locator('svg').evaluate(findCollisions);
  expect(found).toContain('pay [hasItems] overlaps box paying');
});
