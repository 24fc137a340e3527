import type { Page } from '@playwright/test';
import { button, expect, FRAMEWORKS, makeServer, open, test } from './fixtures.js';

// Wide enough for the inspector to start open.
test.use({ viewport: { width: 1440, height: 900 } });

function inspectorOf(page: Page) {
  const panel = page.locator('treestate-inspector');
  const rowsOf = (name: string) => panel.getByRole('listbox', { name }).getByRole('option');
  return {
    panel,
    machines: rowsOf('Machines'),
    steps: rowsOf('Timeline'),
    chart: panel.getByRole('application'),
  };
}

for (const framework of FRAMEWORKS) {
  test.describe(framework, () => {
    test('the account is listed once, and can be taken back in time', async ({ page }) => {
      const stage = await open(page, `account/${framework}`);
      const { panel, machines, steps, chart } = inspectorOf(page);
      await stage.getByLabel('Email').fill('ada@example.com');
      await stage.getByLabel('Password').fill('analytical engine');
      await expect(panel.getByRole('group', { name: 'Details' })).toContainText('[redacted]');
      await expect(panel.getByText('analytical')).toHaveCount(0);

      await button(stage, 'Register').click();
      await expect(machines).toHaveText([/account.*profile/]);
      await expect(chart).toHaveAccessibleName(/Active: profile/);

      await steps.filter({ hasText: 'setEmail' }).click();
      await button(panel, 'Go back here').click();
      await expect(stage.getByRole('heading')).toHaveText('Log in');
      await expect(stage.getByLabel('Email')).toHaveValue('ada@example.com');
    });

    test("the player's chart follows each region", async ({ page }) => {
      const stage = await open(page, `player/${framework}`);
      const { machines, chart } = inspectorOf(page);
      await button(stage, 'Mute').click();
      await expect(machines).toHaveText([/player/]);
      await expect(chart).toHaveAccessibleName(/Active: paused, muted, cover/);
    });

    test('each upload is listed under its queue', async ({ page }) => {
      const stage = await open(page, `uploads/${framework}`);
      const { machines, chart } = inspectorOf(page);
      await expect(chart).toHaveAccessibleName(/Statechart of uploadQueue/);
      await makeServer(page, 'Slow');
      await button(stage, 'Add samples').click();
      await button(stage, 'Remove slides.pdf').click();
      await expect(machines).toHaveText([/uploadQueue/, /file-1.*sending/, /file-2.*sending/]);
    });
  });
}

test('the shared page has one machine, whose messages reach both views', async ({ page }) => {
  const stage = await open(page, 'shared');
  const { panel, machines } = inspectorOf(page);
  await expect(machines).toHaveText([/player/]);
  await panel.getByPlaceholder('Message type').fill('next');
  await button(panel, 'Send').click();
  await expect(stage.getByRole('heading')).toHaveText(['Deep Roots', 'Deep Roots']);
});

test('the queue carries on after going back to when its files were added', async ({ page }) => {
  const stage = await open(page, 'uploads/react');
  const { panel, steps } = inspectorOf(page);
  await makeServer(page, 'Slow');
  await button(stage, 'Add samples').click();
  await button(stage, 'Cancel holiday.mov').click();
  await panel.getByLabel('Filter steps').fill('add');
  await steps.filter({ hasText: 'add' }).click();
  await button(panel, 'Go back here').click();
  await expect(stage.getByRole('status')).toHaveText([/Sending/, /Sending/, /Waiting/]);
});

test('leaving an example stops its machine', async ({ page }) => {
  await open(page, 'account/react');
  for (const name of ['Vue', 'Shared', 'Uploads']) await page.getByRole('link', { name }).click();
  const { machines } = inspectorOf(page);
  await expect(machines).toHaveText([
    /uploadQueue/,
    /player.*stopped/,
    /account.*stopped/,
    /account.*stopped/,
  ]);
});

for (const route of ['account/react', 'player/react', 'uploads/vue', 'shared']) {
  test(`the chart of ${route} opens on its active state, with words of 11 px or more`, async ({
    page,
  }) => {
    await open(page, route);
    const { chart } = inspectorOf(page);
    await expect(chart.locator('.active.leaf > .box').first()).toBeInViewport({ ratio: 1 });
    const sizes = await chart
      .locator('text')
      .evaluateAll((all: SVGTextElement[]) =>
        all.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM()!.a),
      );
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(11);
  });
}
