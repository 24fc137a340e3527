import { expect, type Page } from '@playwright/test';
import { findCollisions } from './geometry.js';
import { type PanelPage, test } from './panel.js';

const WHOLLY = { ratio: 1 };

/** Starts a tree of 15 groups of 9 states, and returns what moves it on by some states. */
async function openLarge(panel: PanelPage, page: Page) {
  await panel.mount();
  const machine = await page.evaluateHandle(() => lab.createMachine(lab.largeTree(15, 9)).start());
  await expect(panel.activeLeaves).toHaveText(['state0']);
  return (steps: number) =>
    machine.evaluate(({ send }, count) => {
      for (let i = 0; i < count; i++) send('next');
    }, steps);
}

test('a large tree opens readable, with only its active group open', async ({ panel, page }) => {
  const advance = await openLarge(panel, page);
  await expect(panel.chart.locator('.collapsed')).toHaveCount(14);
  await expect(panel.state('group3')).toContainText('9 states');
  await expect(panel.state('state0')).toBeInViewport(WHOLLY);
  expect(await panel.smallestText()).toBeGreaterThanOrEqual(11);
  expect(await panel.chart.locator('svg').evaluate(findCollisions)).toEqual([]);

  await advance(100);
  await expect(panel.state('state100')).toBeInViewport(WHOLLY);
  await expect(panel.state('group0')).toContainClass('collapsed');
});

test('a small tree opens whole, and a collapsed group shows what happens in it', async ({
  panel,
}) => {
  await panel.openShop();
  await expect(panel.chart.locator('.collapsed')).toHaveCount(0);
  await panel.cook();
  await panel.state('drink').locator('.fold').click();
  await expect(panel.state('pouring')).toHaveCount(0);
  await expect(panel.state('drink')).toContainClass('collapsed active');
  await expect(panel.state('drink')).not.toContainClass('taken');

  await panel.send('ready');
  await expect(panel.state('drink')).toContainClass('taken');
  await panel.state('drink').click();
  await expect(panel.state('poured')).toContainClass('active');
  await expect(panel.state('drink')).not.toContainClass('taken');
});

test('an arrow to a hidden state ends at its group', async ({ panel }) => {
  await panel.openShop();
  await panel.cook();
  await panel.button('Fit to view').click();
  await panel.state('cooking').locator('.fold').click();
  await expect(panel.chart.locator('.arrow[data-from="held"]')).toHaveAttribute(
    'data-to',
    'cooking',
  );
});

test('a zoom ends the following, and the switch brings it back', async ({ panel, page }) => {
  const advance = await openLarge(panel, page);
  await expect(panel.follow).toBeChecked();
  await panel.button('Zoom out').click();
  await expect(panel.follow).not.toBeChecked();
  const place = await panel.state('state0').locator('.box').boundingBox();

  await advance(130);
  await expect(panel.state('group14')).toContainClass('collapsed active');
  expect((await panel.state('state0').locator('.box').boundingBox())!.x).toBeCloseTo(place!.x, -1);

  await panel.follow.click();
  await expect(panel.state('state130')).toBeInViewport(WHOLLY);
  expect(await panel.smallestText()).toBeGreaterThanOrEqual(11);
  await panel.chart.press('f');
  await expect(panel.follow).not.toBeChecked();
});

test('search finds a state in a collapsed group, by keyboard alone', async ({ panel, page }) => {
  await openLarge(panel, page);
  const rows = panel.outline.getByRole('treeitem');
  await panel.chart.press('/');
  await page.keyboard.type('STATE12');
  await expect(panel.region.getByText('11 found')).toBeVisible();
  await expect(rows.first()).toHaveText('state12in group1');
  await expect(panel.state('group13')).toContainClass('match');

  await page.keyboard.press('Enter');
  await expect(panel.state('state12')).toBeInViewport(WHOLLY);
  await page.keyboard.press('Enter');
  await expect(panel.state('state120')).toBeInViewport(WHOLLY);
  await expect(panel.state('state120')).toContainClass('picked');

  await page.keyboard.type('(');
  await expect(panel.region.getByText('None found')).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(panel.outline).toBeHidden();
  await expect(panel.chart.locator('.match')).toHaveCount(0);
});

test('search finds the states that handle a message', async ({ panel, page }) => {
  await panel.openShop();
  await page.getByRole('searchbox', { name: 'Find a state' }).fill('collect');
  await expect(panel.outline.getByRole('treeitem')).toHaveText([/^collected/, 'waitingcollect']);
});

test('the outline goes to states, and opens and collapses groups', async ({ panel, page }) => {
  await openLarge(panel, page);
  const row = (name: string) => panel.outline.getByRole('treeitem', { name, exact: true });
  await panel.button('Outline').click();
  await expect(row('state0')).toHaveAttribute('aria-current', 'true');

  await panel.outline.press('End');
  await expect(row('group14')).toHaveAttribute('aria-expanded', 'false');
  await expect(panel.state('group14')).toBeInViewport(WHOLLY);
  await panel.outline.press('ArrowRight');
  await expect(row('group14')).toHaveAttribute('aria-expanded', 'true');
  await panel.outline.press('ArrowRight');
  await expect(row('state126')).toHaveAttribute('aria-selected', 'true');
  await expect(panel.state('state126')).toBeInViewport(WHOLLY);

  await panel.button('Open all groups').click();
  await expect(panel.chart.locator('.collapsed')).toHaveCount(0);
  await panel.button('Collapse inactive groups').click();
  await expect(panel.chart.locator('.collapsed')).toHaveCount(14);
  await panel.outline.press('Home');
  await row('group0').locator('.twisty').click();
  await expect(panel.activeLeaves).toHaveText(['group0']);
});

test('a nested machine opens inside its state, as it is and as it was', async ({ panel, page }) => {
  await panel.openShop();
  await panel.cook();
  await panel.state('inOven').locator('.fold').click();
  await expect(panel.activeLeaves).toHaveText(['heating', 'pouring']);
  expect(await panel.chart.locator('svg').evaluate(findCollisions)).toEqual([]);
  await page.evaluate(() => shop.clock.advance(30_000));
  await expect(panel.activeLeaves).toHaveText(['baking', 'pouring']);

  await panel.send('hold');
  await expect(panel.activeLeaves).toHaveText(['held']);
  await panel.steps.filter({ hasText: 'pouring' }).first().click();
  await expect(panel.activeLeaves).toContainText(['pouring']);
  await expect(panel.state('inOven/baking')).not.toContainClass('active');
});

test('a click inside a nested machine picks it', async ({ panel }) => {
  await panel.openShop();
  await panel.cook();
  await panel.state('inOven').locator('.fold').click();
  await panel.state('inOven/heating').click();
  await expect(panel.chart).toHaveAccessibleName('Statechart of oven. Active: heating');
});

test('running machines are listed before those that are done or stopped', async ({
  panel,
  page,
}) => {
  await panel.mount();
  await page.evaluate(() => {
    const start = (id: string) =>
      lab
        .createMachine(
          lab.looseTree({ id, states: { on: { on: { end: 'off' } }, off: { final: true } } }),
        )
        .start();
    start('done').send('end');
    start('stopped').stop();
    start('running');
  });
  await expect(panel.machines.locator('.name')).toHaveText(['running', 'stopped', 'done']);
});

test('after a render that took seconds, the next comes within half a second', async ({
  panel,
  page,
}) => {
  await page.clock.install();
  await panel.openShop();
  await page.clock.pauseAt(Date.now() + 600_000);
  await panel.chart.evaluate((canvas) => {
    const [now, set] = [performance.now.bind(performance), canvas.setAttribute.bind(canvas)];
    canvas.setAttribute = (name, value) => {
      performance.now = () => now() + 2000;
      set(name, value);
    };
  });
  await panel.send({ type: 'add', item: 'pizza' });
  await page.clock.runFor(100);
  await expect(panel.steps).toHaveCount(2);

  await panel.send('pay');
  await page.clock.runFor(400);
  await expect(panel.activeLeaves).toHaveText(['paying']);
});
