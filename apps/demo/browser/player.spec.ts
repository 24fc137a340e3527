import { button, expect, FRAMEWORKS, open, stopTime, test } from './fixtures.js';

for (const framework of FRAMEWORKS) {
  test.describe(framework, () => {
    test('comes back from standby and a reload as it was', async ({ page }) => {
      const stage = await open(page, `player/${framework}`);
      await expect(button(stage, 'Previous')).toBeDisabled();
      await stage.getByLabel('Volume').press('ArrowRight');
      await button(stage, 'Mute').click();
      await button(stage, 'Tracks').click();
      await stage.getByRole('button', { name: 'Canopy at Night' }).click();
      await expect(button(stage, 'Next')).toBeDisabled();

      await button(stage, 'Turn off').click();
      await expect(button(stage, 'Turn on')).toBeFocused();
      await page.reload();
      await button(stage, 'Turn on').click();

      await expect(stage.getByRole('heading')).toHaveText('Canopy at Night');
      await expect(button(stage, 'Pause')).toBeVisible();
      await expect(stage.getByRole('list', { name: 'Tracks' })).toBeVisible();
      await expect(stage.getByLabel('Volume')).toHaveValue('0');
      await button(stage, 'Mute').click();
      await expect(stage.getByLabel('Volume')).toHaveValue('45');
    });

    test('plays into the next track, and sleeps on time despite a reload', async ({ page }) => {
      await stopTime(page);
      const stage = await open(page, `player/${framework}`);
      await stage.getByLabel('Position').fill('23');
      await button(stage, 'Play').click();
      await page.clock.fastForward(1000);
      await expect(stage.getByRole('heading')).toHaveText('Deep Roots');

      await button(stage, 'Sleep in 30 s').click();
      await page.clock.fastForward(15_000);
      await page.reload();
      await expect(button(stage, 'Sleep in 30 s')).toHaveAttribute('aria-pressed', 'true');
      await page.clock.fastForward(15_000);
      await expect(button(stage, 'Turn on')).toBeVisible();
    });
  });
}

test('a React view and a Vue view share one machine', async ({ page }) => {
  const stage = await open(page, 'shared');
  const react = stage.getByRole('region', { name: 'React' });
  const vue = stage.getByRole('region', { name: 'Vue' });

  await button(react, 'Next').click();
  await expect(vue.getByRole('heading')).toHaveText('Deep Roots');
  await button(vue, 'Pause').click();
  await expect(button(react, 'Play')).toBeVisible();
  await vue.getByLabel('Position').fill('20');
  await expect(react.getByLabel('Position')).toHaveValue('20');
  await button(react, 'Turn off').click();
  await expect(vue).toContainText('On standby');
});
