import { readFile, writeFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { test } from './panel.js';

async function importFile(page: Page, path: string): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Import' }).click();
  await (await choosing).setFiles(path);
}

test('a trace exported from one page reads the same in another', async ({ panel, page }, info) => {
  await panel.openShop({ dock: 'right', redact: ['card'] });
  await panel.send('explode');
  await panel.cook();
  await expect(panel.steps.last()).toContainText('heating');
  const outline = panel.steps.locator('> :not(.duration)');
  const recorded = await outline.allTextContents();

  const downloading = page.waitForEvent('download');
  await panel.button('Export').click();
  const download = await downloading;
  const path = info.outputPath(download.suggestedFilename());
  await download.saveAs(path);
  expect(path).toMatch(/treestate-trace-.+\.json$/);
  expect(await readFile(path, 'utf8')).not.toContain('4111 1111');

  await page.reload();
  await panel.mount({ dock: 'right' });
  await importFile(page, path);
  await expect(panel.machines.locator('.name')).toHaveText(['order', 'oven']);
  await expect(panel.activeLeaves).toHaveText(['inOven', 'pouring']);
  await expect(panel.activities).toHaveText([/after 30s/]);
  await expect(outline).toHaveText(recorded);

  await panel.steps.filter({ hasText: 'pay' }).click();
  await expect(panel.chart.locator('text.taken')).toHaveText(['pay [hasItems]']);
  await expect(panel.details).toContainText('paying: { card: "[redacted]" }');
  await expect(panel.button('Go back here')).toBeHidden();
  await expect(panel.button('Send')).toBeHidden();
});

test('a dropped trace is shown while the app goes on being recorded', async ({ panel, page }) => {
  await panel.openShop();
  const text = await readFile(
    new URL('../test/inspector/fixtures/trace-v1.json', import.meta.url),
    'utf8',
  );
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'friday.json'));
    return transfer;
  }, text);
  await panel.region.dispatchEvent('drop', { dataTransfer });
  await expect(panel.region.getByText('Reading friday.json')).toBeVisible();
  await expect(panel.machines.filter({ hasText: 'bakery' })).toBeVisible();

  await panel.send({ type: 'add', item: 'tea' });
  await panel.button('Back to the app').click();
  await expect(panel.steps.locator('.name')).toHaveText(['start', 'add']);
});

const BAD_FILES = [
  ['notes.json', 'Buy flour', /notes\.json: This file is not JSON/],
  ['cut.json', '{"format":"treestate-trace","version":1,"charts":[', /cut short/],
  ['huge.json', ' '.repeat(33 * 2 ** 20), /is 33 MB, and a trace is at most 32 MB/],
] as const;

for (const [name, content, problem] of BAD_FILES) {
  test(`${name} gets a clear message, and nothing is lost`, async ({ panel, page }, info) => {
    await panel.openShop();
    await writeFile(info.outputPath(name), content);
    await importFile(page, info.outputPath(name));
    await expect(page.getByRole('alert')).toHaveText(problem);
    await expect(panel.steps).toHaveCount(1);

    await panel.button('Dismiss').click();
    await expect(page.getByRole('alert')).toBeHidden();
  });
}
