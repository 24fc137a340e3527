import { expect, type Locator, type Page, test as base } from '@playwright/test';
import type { InspectorOptions } from '@treestate/devtools/inspector';
import type {} from './app/main.js';

/** The parts of the inspector, as a reader finds them. */
export class PanelPage {
  constructor(readonly page: Page) {}

  get region(): Locator {
    return this.page.getByRole('region', { name: 'Treestate inspector' });
  }

  get machines(): Locator {
    return this.page.getByRole('listbox', { name: 'Machines' }).getByRole('option');
  }

  get timeline(): Locator {
    return this.page.getByRole('listbox', { name: 'Timeline' });
  }

  get steps(): Locator {
    return this.timeline.getByRole('option');
  }

  get chart(): Locator {
    return this.page.getByRole('application');
  }

  get activeLeaves(): Locator {
    return this.chart.locator('.active.leaf > .title');
  }

  get details(): Locator {
    return this.page.getByRole('group', { name: 'Details' });
  }

  get activities(): Locator {
    return this.page.getByRole('list', { name: 'Timers and tasks' }).getByRole('listitem');
  }

  get outline(): Locator {
    return this.page.getByRole('tree', { name: 'Outline' });
  }

  get follow(): Locator {
    return this.page.getByRole('switch', { name: 'Follow' });
  }

  /** A state's box, with its heading. */
  state(name: string): Locator {
    return this.chart.locator(`[data-state="${name}"]`);
  }

  /** The size on screen of the chart's smallest words, in pixels. */
  smallestText(): Promise<number> {
    const sizeOf = (all: SVGTextElement[]) =>
      Math.min(
        ...all.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM()!.a),
      );
    return this.chart.locator('text').evaluateAll(sizeOf);
  }

  async openAllGroups(): Promise<void> {
    await this.button('Outline').click();
    await this.button('Open all groups').click();
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async mount(options: InspectorOptions = {}): Promise<void> {
    await this.page.evaluate((given) => void lab.mountInspector(given), options);
  }

  /** Mounts the inspector and starts an order, which the page then knows as `shop`. */
  async openShop(options: InspectorOptions = {}): Promise<void> {
    await this.mount(options);
    await this.page.evaluate(() => void (globalThis.shop = lab.startOrder()));
    await expect(this.activeLeaves).toHaveText(['cart']);
  }

  async send(...messages: Parameters<typeof shop.machine.send>[0][]): Promise<void> {
    await this.page.evaluate((all) => all.forEach((each) => shop.machine.send(each)), messages);
  }

  /** Takes an order that is in its cart as far as `cooking`. */
  async cook(): Promise<void> {
    await this.send({ type: 'add', item: 'pizza' }, { type: 'pay', card: '4111 1111' });
    await this.page.evaluate(() => shop.charges.at(-1)!.settle());
    await expect(this.activeLeaves).toHaveText(['inOven', 'pouring']);
  }
}

/** Loads the test page again with a policy in a header, in place of the one in its markup. */
export async function reloadUnder(page: Page, policy: string): Promise<void> {
  await page.route('/', async (route) => {
    const markup = await (await route.fetch()).text();
    const body = markup.replace(/<meta\s+http-equiv[^>]*>/, '');
    await route.fulfill({
      body,
      contentType: 'text/html',
      headers: { 'content-security-policy': policy },
    });
  });
  await page.goto('/');
}

export const STRICT =
  "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'";

export const allowWorkers = (page: Page): Promise<void> =>
  reloadUnder(page, `${STRICT}; worker-src blob:; trusted-types treestate`);

/**
 * The test page forbids inline styles, markup from strings and every connection. A test fails if the
 * page logs an error, which a breach of those rules does, or asks for anything but its own scripts.
 */
export const test = base.extend<{ panel: PanelPage }>({
  panel: async ({ page, baseURL }, use) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (line) => line.type() === 'error' && complaints.push(line.text()));
    page.on('request', (request) => {
      const isOwn = ['document', 'script'].includes(request.resourceType());
      const address = request.url().replace(/^blob:/, '');
      if (!isOwn || !address.startsWith(baseURL!)) complaints.push(request.url());
    });
    await page.goto('/');
    await use(new PanelPage(page));
    expect(complaints).toEqual([]);
  },
});
