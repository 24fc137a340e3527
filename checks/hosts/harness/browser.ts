import { chromium, type Page } from '@playwright/test';
import { onTestFinished } from 'vitest';
import { base } from '../../../scripts/playwright.js';

export interface Tab {
  readonly page: Page;
  /** Every uncaught error, and every error and warning in the console, failed requests included. */
  readonly problems: string[];
}

/** Opens an empty tab in a new Chromium, which closes when the test ends. */
export async function openTab(): Promise<Tab> {
  const browser = await chromium.launch(base.use.launchOptions);
  onTestFinished(() => browser.close());
  const page = await (await browser.newContext()).newPage();
  page.setDefaultTimeout(60_000);

  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(`${error}`));
  page.on('console', (message) => {
    if (!['error', 'warning'].includes(message.type())) return;
    problems.push(`${message.text()} (${message.location().url})`);
  });
  return { page, problems };
}
