import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** The playground, as a reader uses it. */
export class Playground {
  readonly editor: Locator;
  readonly problem: Locator;
  readonly output: Locator;
  readonly status: Locator;
  readonly machines: Locator;

  constructor(readonly page: Page) {
    this.editor = page.getByRole('textbox', { name: 'Code' });
    this.problem = page.getByRole('alert');
    this.output = page.getByRole('log');
    this.status = page.locator('.playground .status');
    this.machines = page.frameLocator('iframe').locator('.row.machine');
  }

  async open(): Promise<void> {
    await this.page.goto('/playground.html');
    await expect(this.active('signedOut')).toBeVisible();
  }

  async write(code: string): Promise<void> {
    await this.editor.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(code);
  }

  /** For code that fits on the screen: the editor renders no more than that. */
  async text(): Promise<string> {
    return (await this.editor.locator('.cm-line').allTextContents()).join('\n');
  }

  active(state: string): Locator {
    return this.page
      .frameLocator('iframe')
      .locator('.state.active > .title')
      .getByText(state, { exact: true });
  }

  async send(type: string): Promise<void> {
    const field = this.page.frameLocator('iframe').getByLabel('Message type');
    await field.fill(type);
    await field.press('Enter');
  }
}

/** Every test fails if a page asks another host for anything, or its own code throws. */
export const test = base.extend<{ playground: Playground }>({
  context: async ({ context, baseURL }, use) => {
    const faults: string[] = [];
    await context.route(
      ({ protocol, origin }) => protocol.startsWith('http') && origin !== baseURL,
      (route) => (faults.push(`Asked for ${route.request().url()}`), route.abort()),
    );
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (line) => {
      if (line.text().includes('Hydration')) faults.push(line.text());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
  playground: ({ page }, use) => use(new Playground(page)),
});
