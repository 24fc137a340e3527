import { expect } from '@playwright/test';
import { test } from './panel.js';

test.beforeEach(({ panel }) => panel.openShop({ dock: 'right', redact: ['card'] }));

test('marks each outcome, and filters by it', async ({ panel, page }) => {
  await panel.send('pay', 'collect', 'explode');
  await expect(panel.steps).toHaveText([
    /^1start→ cart$/,
    /^2payrefused.+ ms$/,
    /^3collectunhandled.+ ms$/,
    /^4explodefailed.+ ms$/,
    /^5\$error.+ ms$/,
  ]);

  const filter = page.getByRole('searchbox', { name: 'Filter steps' });
  await filter.fill('FAILED');
  await expect(panel.steps.locator('.name')).toHaveText(['explode']);
  await panel.steps.click();
  await expect(panel.details).toContainText('RangeError: out of dough');
  await filter.fill('-start -handled');
  await expect(panel.steps.locator('.name')).toHaveText(['pay', 'collect', 'explode']);
});

test('shows what a step changed, with secrets hidden', async ({ panel }) => {
  await panel.send({ type: 'add', item: { name: 'pizza' } }, { type: 'pay', card: '4111 1111' });
  await expect(panel.details).toContainText('card: [redacted]');
  const changes = panel.details.getByRole('region', { name: 'Changes' }).getByRole('listitem');

  await panel.steps.filter({ hasText: 'pay' }).click();
  await expect(changes).toHaveText(['paying: { card: [redacted] }']);
  await expect(panel.region).not.toContainText('4111');
  await panel.timeline.press('ArrowUp');
  await expect(changes).toHaveText(['root.items[0]: { name: "pizza" }']);
});

test('counts timers down and tasks up', async ({ panel, page }) => {
  await panel.send({ type: 'add', item: 'pizza' }, 'pay');
  await page.evaluate(() => shop.clock.advance(12_500));
  await expect(panel.activities).toHaveText(['task12.5 spaying', 'after 1minin 47.5 spaying']);

  await panel.send('cancel');
  await expect(panel.activities).toHaveText(['None running']);
  await panel.send('slow');
  await expect(panel.activities).toHaveText([/async handler/]);
});

test('sends a message by hand, and says what became of it', async ({ panel, page }) => {
  const type = page.getByRole('combobox', { name: 'Message type' });
  const fields = page.getByRole('textbox', { name: 'Message fields, as JSON' });
  const outcome = panel.region.locator('output');

  await type.fill('pay');
  await type.press('Enter');
  await expect(outcome).toHaveText('refused');

  await type.fill('add');
  await fields.fill('{item: 1}');
  await panel.button('Send').click();
  await expect(page.getByRole('alert')).toContainText('must be a JSON object');
  await expect(fields).toHaveValue('{item: 1}');

  await fields.fill('{"item": "tea"}');
  await panel.button('Send').click();
  await expect(outcome).toHaveText('handled');
  await expect(page.getByRole('alert')).toBeHidden();
  expect(await page.evaluate(() => shop.machine.snapshot.data.root.items)).toEqual(['tea']);

  await type.fill('$task');
  await type.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Not sent');
});

test('pauses and clears, while the chart stays live', async ({ panel }) => {
  await panel.button('Pause recording').click();
  await panel.send({ type: 'add', item: 'pizza' }, 'pay');
  await expect(panel.activeLeaves).toHaveText(['paying']);
  await expect(panel.steps).toHaveCount(1);

  await panel.button('Pause recording').click();
  await panel.button('Clear the timeline').click();
  await panel.send('cancel');
  await expect(panel.steps.locator('.name')).toHaveText(['cancel']);
});
