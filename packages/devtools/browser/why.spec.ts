import { expect } from '@playwright/test';
import { test } from './panel.js';

test.beforeEach(({ panel }) => panel.openShop({ dock: 'right', redact: ['card'] }));

test('a grey arrow is refused, and one click says by which guard', async ({ panel }) => {
  const pay = panel.chart.getByText('pay [hasItems]');
  await expect(pay).toHaveClass(/greyed/);
  await panel.button('pay').click();
  await panel.button('Send').click();
  await panel.button('Why?').click();
  await expect(panel.details).toContainText('The guard hasItems in cart said no.');
  await expect(pay).toHaveClass(/refused/);
  await expect(panel.chart.locator('.state.refused > .title')).toHaveText(['cart']);
});

test('an arrow sends its message with the fields last used, or asks for them', async ({
  panel,
  page,
}) => {
  const fields = page.getByRole('textbox', { name: 'Message fields, as JSON' });
  const add = panel.chart.getByText('add / append');
  await add.click();
  await expect(fields).toHaveValue('{"item":null}');
  await page.keyboard.type('"tea"');
  await page.keyboard.press('Enter');
  await panel.send({ type: 'add', item: 'cake' });
  await expect(panel.steps).toHaveCount(3);
  await add.click();
  await expect(panel.steps).toHaveCount(4);
  expect(await page.evaluate(() => shop.machine.snapshot.data.root.items)).toEqual([
    'tea',
    'cake',
    'cake',
  ]);

  await panel.send({ type: 'pay', card: '4111' }, 'cancel');
  await expect(panel.steps).toHaveCount(6);
  await panel.button('pay').click();
  await expect(fields).toHaveValue('{"card":null}');
});

test('explains an unhandled message and a failure', async ({ panel }) => {
  await panel.send('collect', 'cancle' as never, 'explode');
  const answers = {
    collect: 'It is handled in waiting.',
    cancle: 'Did you mean cancel?',
    explode: 'The explode handler in root threw, and the step was rolled back.',
  };
  for (const [hasText, answer] of Object.entries(answers)) {
    await panel.steps.filter({ hasText }).click();
    await expect(panel.details).toContainText(answer);
  }
  await expect(panel.details.locator('.call').first()).toContainText('explode');
});

test('only trouble has a badge', async ({ panel, page }) => {
  await panel.cook();
  await panel.send('hold', 'resume');
  await page.evaluate(() => shop.clock.advance(30_000));
  await panel.send('ready');
  await expect(panel.steps.filter({ hasText: '$done' })).toHaveCount(1);
  const filter = page.getByRole('searchbox', { name: 'Filter steps' });
  await filter.fill('unhandled');
  await expect(panel.steps.first()).toContainText('passed to its parent');
  await expect(panel.steps.locator('.badge')).toHaveCount(0);

  await filter.fill('error');
  await page.evaluate(() => {
    shop.machine.stop();
    const task = { label: 'load', run: () => Promise.reject(new Error('no')), onError: () => {} };
    lab.createMachine(lab.looseTree({ task })).start();
  });
  await expect(panel.steps.locator('.badge')).toHaveText(['error']);
});

test('fires a timer, and says what that aborted', async ({ panel, page }) => {
  await panel.send({ type: 'add', item: 'tea' }, 'pay');
  await panel.button('Fire after 1min now').click();
  await expect(page.getByRole('main')).toHaveText('cart with 1');
  await panel.steps.filter({ hasText: 'after 1min' }).click();
  const cancelled = panel.details.getByRole('region', { name: 'Cancelled' }).getByRole('listitem');
  await expect(cancelled).toHaveText([/task in paying aborted/]);
});

test('edits data, and keeps text that is not JSON', async ({ panel, page }) => {
  await panel.button('Edit root.items').click();
  const field = page.getByRole('textbox', { name: 'New value of root.items' });
  await field.fill('[tea]');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toContainText('must be JSON');
  await expect(field).toHaveValue('[tea]');

  await field.fill('["tea", "cake"]');
  await field.press('Enter');
  await expect(page.getByRole('main')).toHaveText('cart with 2');
  await expect(panel.details).toContainText('items: ["tea", "cake"]');
  await expect(panel.chart.getByText('pay [hasItems]')).not.toHaveClass(/greyed/);
});
