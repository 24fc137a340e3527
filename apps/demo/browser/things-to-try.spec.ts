import { readFileSync } from 'node:fs';
import { expect, open, test } from './fixtures.js';

for (const example of ['account', 'player', 'uploads', 'shared']) {
  test(`the ${example} page shows each file that it mentions`, async ({ page }) => {
    await open(page, example);
    const mentions = await page.locator('aside ul:visible details').all();
    expect(mentions.length).toBeGreaterThan(0);
    for (const mention of mentions) {
      const file = await mention.locator('code').innerText();
      await mention.locator('summary').click();
      const source = readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
      await expect(mention.locator('pre')).toHaveText(source);
    }
  });
}

test('a thing to try opens the inspector, and stays on its page', async ({ page }) => {
  await page.setViewportSize({ width: 1000, height: 800 });
  await open(page, 'player/vue');
  const search = page.getByPlaceholder('Find a state');
  await expect(search).toBeHidden();
  await page.getByRole('link', { name: 'the chart' }).click();
  await expect(search).toBeVisible();
  expect(page.url()).toContain('#/player/vue');
});
