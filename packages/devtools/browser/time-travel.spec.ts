import { expect } from '@playwright/test';
import { test } from './panel.js';

test.beforeEach(({ panel }) => panel.openShop({ dock: 'right' }));

test('picking a step shows it without moving the app', async ({ panel, page }) => {
  await panel.cook();
  await panel.steps.first().click();
  await expect(panel.activeLeaves).toHaveText(['cart']);
  await expect(page.getByRole('main')).toHaveText('inOven with 1');

  await panel.timeline.press('Escape');
  await expect(panel.activeLeaves).toHaveText(['inOven', 'pouring']);
});

test('takes the app back, and forward again', async ({ panel, page }) => {
  await panel.cook();
  await panel.steps.first().click();
  await panel.button('Go back here').click();
  await expect(page.getByRole('main')).toHaveText('cart with 0');
  await expect(panel.steps.last()).toContainText('back to #1');
  await expect(panel.machines).toHaveCount(1);

  await panel.steps.filter({ hasText: '$task' }).click();
  await panel.timeline.press('Enter');
  await expect(page.getByRole('main')).toHaveText('inOven with 1');
  await expect(panel.machines.locator('.name')).toHaveText(['order', 'oven']);
});

test('says that tasks restart, and restarts them', async ({ panel, page }) => {
  await panel.cook();
  await panel.steps.filter({ hasText: 'pay' }).click();
  const goBack = panel.button('Go back here');
  await expect(goBack).toHaveAccessibleDescription(/restarts tasks and effects/);
  await expect(panel.details.getByText(/restarts tasks/)).toBeInViewport();

  await goBack.click();
  await expect(panel.activeLeaves).toHaveText(['paying']);
  expect(await page.evaluate(() => shop.charges.length)).toBe(2);
});

test('gives timers the time they had left, in nested machines too', async ({ panel, page }) => {
  await panel.cook();
  await page.evaluate(() => shop.clock.advance(10_000));
  await panel.send('ready');
  await page.evaluate(() => shop.clock.advance(3_600_000));
  await expect(panel.machines.last()).toContainText('baking');

  await panel.steps.filter({ hasText: 'poured' }).click();
  await panel.button('Go back here').click();
  await expect(panel.activities).toHaveText(['after 30sin 20.0 soven › heating']);
  await page.evaluate(() => shop.clock.advance(20_000));
  await expect(panel.machines.last()).toContainText('baking');
});

test('revives a machine that is done, but not one that was stopped', async ({ panel, page }) => {
  await panel.send({ type: 'route', to: 'collected' });
  await panel.steps.first().click();
  await panel.button('Go back here').click();
  expect(await page.evaluate(() => shop.machine.snapshot.status)).toBe('running');

  await page.evaluate(() => shop.machine.stop());
  await panel.steps.first().click();
  await expect(panel.details).toContainText('A stopped machine cannot go back');
  await expect(panel.button('Go back here')).toBeHidden();
});

test('lands after the messages that a step set off, so none is lost', async ({ panel, page }) => {
  const relay = await page.evaluateHandle(() => {
    shop.machine.stop();
    return lab.createMachine(lab.relay).start();
  });
  const state = () => relay.evaluate(({ snapshot }) => snapshot.state);
  await relay.evaluate(({ send }) => void send('go'));
  await expect.poll(state).toBe('away');
  await relay.evaluate(({ send }) => void [send('finish'), send('reset')]);

  const filter = page.getByRole('searchbox', { name: 'Filter steps' });
  const landings = { go: 'away', warm: 'away', finish: 'cheering', reset: 'idle' };
  for (const [title, landing] of Object.entries(landings)) {
    await filter.fill(`${title} handled`);
    await panel.steps
      .filter({ has: page.getByText(title, { exact: true }) })
      .first()
      .click();
    if (title === 'go') await expect(panel.details).toContainText('lands after #7');
    await panel.button('Go back here').click();
    expect(await state()).toBe(landing);
  }
});
