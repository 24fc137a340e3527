import type { Locator, Page } from '@playwright/test';
import { button, expect, FRAMEWORKS, makeServer, open, stageOf, test } from './fixtures.js';

async function choose(page: Page, sizes: Record<string, number>) {
  const chooser = page.waitForEvent('filechooser');
  await button(stageOf(page), 'Choose files').press('Enter');
  const files = Object.entries(sizes).map(([name, size]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.alloc(size),
  }));
  await (await chooser).setFiles(files);
}

const progressOf = (stage: Locator) =>
  stage.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);

for (const framework of FRAMEWORKS) {
  test.describe(framework, () => {
    const route = `uploads/${framework}`;

    test('cancels an upload part of the way, and retries it', async ({ page }) => {
      const stage = await open(page, route);
      const size = 3_000_000;
      const parts: string[] = [];
      page.on('request', (request) => request.method() === 'PATCH' && parts.push(request.url()));
      const countedAt = async (url = '') => (await (await page.request.get(url)).json()).received;

      await makeServer(page, 'Slow');
      await choose(page, { 'film.mov': size });
      await expect.poll(() => progressOf(stage)).toBeGreaterThan(0);
      await expect.poll(() => parts.length).toBeGreaterThan(1);
      const aborted = page.waitForEvent('requestfailed');
      await button(stage, 'Cancel film.mov').press('Enter');
      expect((await aborted).failure()?.errorText).toBe('net::ERR_ABORTED');
      await expect(stage.getByRole('status')).toHaveText('3.0 MB · Cancelled');
      await expect(button(stage, 'Retry film.mov')).toBeFocused();
      const counted = await countedAt(parts[0]);

      await makeServer(page, 'Normal');
      await button(stage, 'Retry film.mov').press('Enter');
      await expect(stage.getByRole('status')).toHaveText('3.0 MB · Uploaded');
      expect(await countedAt(parts.at(-1))).toBe(size);
      expect(await countedAt(parts[0])).toBe(counted);
      expect(counted).toBeLessThan(size);

      await expect(button(stage, 'Remove film.mov')).toBeFocused();
      await page.keyboard.press('Enter');
      await expect(button(stage, 'Choose files')).toBeFocused();
    });

    test('sends two at a time', async ({ page }) => {
      const stage = await open(page, route);
      await makeServer(page, 'Slow');
      await button(stage, 'Add samples').click();
      await expect(stage.getByRole('status')).toHaveText([/Sending/, /Sending/, /Waiting/]);
      await button(stage, 'Remove holiday.mov').click();
      await expect(stage.getByRole('status')).toHaveText([/Sending/, /Sending/]);
    });

    test('says why a dropped file failed, and retries it', async ({ page, expectStatus }) => {
      const stage = await open(page, route);
      const dataTransfer = await page.evaluateHandle(() => {
        const dragged = new DataTransfer();
        dragged.items.add(new File([], '<i>empty.txt'));
        return dragged;
      });

      expectStatus(503);
      await makeServer(page, 'Failing');
      await stage.getByText('Drop files here').dispatchEvent('drop', { dataTransfer });
      await expect(stage.getByRole('status')).toContainText('Failed. The server is having trouble');

      await makeServer(page, 'Normal');
      await button(stage, 'Retry <i>empty.txt').click();
      await expect(stage.getByRole('status')).toHaveText('0 B · Uploaded');
    });
  });
}
