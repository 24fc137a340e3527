import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };
export const FRAMEWORKS = ['react', 'vue'] as const;

/** What Vite and React say about themselves in development. */
const GREETINGS = /^\[vite\] connect|Download the React DevTools/;

/** Fails any test after which the console holds something that the test did not expect. */
export const test = base.extend<{ expectStatus: (status: number) => void }>({
  expectStatus: [
    async ({ page }, use) => {
      const logged: string[] = [];
      const expected: unknown[] = [];
      page.on('pageerror', (error) => logged.push(String(error)));
      page.on(
        'console',
        (message) => GREETINGS.test(message.text()) || logged.push(message.text()),
      );
      // Chromium itself logs each response with an error status, such as 401 for a wrong password.
      await use((status) => expected.push(expect.stringContaining(`a status of ${status}`)));
      expect(logged).toEqual(expected);
    },
    { auto: true },
  ],
});

/** The example itself, without the page around it or the inspector. */
export const stageOf = (page: Page): Locator => page.locator('#stage');

export const button = (within: Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export async function open(page: Page, route: string): Promise<Locator> {
  await page.goto(`/#/${route}`);
  await expect(stageOf(page).locator('.card').first()).toBeVisible();
  return stageOf(page);
}

/** Stops the page's clock, so that a time-out comes only when the test moves the clock on. */
export async function stopTime(page: Page): Promise<void> {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
}

export const makeServer = (page: Page, label: 'Normal' | 'Slow' | 'Stalled' | 'Failing') =>
  page.getByLabel('Server', { exact: true }).selectOption({ label });
