import { button, expect, FRAMEWORKS, open, test } from './fixtures.js';

test.use({ viewport: { width: 320, height: 640 } });

for (const framework of FRAMEWORKS) {
  test(`every ${framework} example fits a narrow screen`, async ({ page }) => {
    for (const example of ['account', 'player', 'shared', 'uploads']) {
      const stage = await open(page, `${example}/${framework}`);
      await expect(page).toHaveTitle(new RegExp(example, 'i'));
      if (example === 'uploads') await button(stage, 'Add samples').click();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), example).toBe(320);
    }
  });
}
