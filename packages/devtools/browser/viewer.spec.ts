import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, type Page, test as base } from '@playwright/test';
import { createEditor, type Editor } from '../test/viewer/editor.js';
import { PanelPage } from './panel.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

const shopWith = (last: string): string => `import { defineTree } from '@treestate/core';
const inStock = ({ deps }) => deps.stock.has('tea');
export const shop = defineTree({
  states: {
    cart: { on: { buy: { when: inStock, to: 'paying' } } },
    paying: {
      description: '<img src=x>',
      task: { label: 'charge', run: ({ deps }) => deps.charge(), onDone: '${last}' },
    },
    ${last}: { data: ({ input }) => input },
  },
});`;

/** A folder with a module and a trace, and the commands that were started in it. */
class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'treestate-viewer-')));
  readonly editor: Editor = createEditor(this.folder);
  readonly #started: ChildProcess[] = [];

  constructor() {
    mkdirSync(join(this.folder, 'node_modules/@treestate'), { recursive: true });
    symlinkSync(join(PACKAGE, '../core'), join(this.folder, 'node_modules/@treestate/core'));
    copyFileSync(
      join(PACKAGE, 'test/inspector/fixtures/trace-v1.json'),
      join(this.folder, 'bug.json'),
    );
    this.save(shopWith('paid'));
  }

  save(source: string): void {
    writeFileSync(join(this.folder, 'shop.ts'), source);
  }

  /** Resolves with the viewer's address. */
  async inspect(...args: string[]): Promise<string> {
    const env = { ...process.env, ...this.editor.env, TREESTATE_TOKEN: 'the-same-after-a-restart' };
    const command = [join(PACKAGE, 'bin/treestate.js'), 'inspect', '--port', '0', ...args];
    const child = spawn(process.execPath, command, {
      cwd: this.folder,
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.#started.push(child);
    return String(await once(child.stdout, 'data')).trim();
  }

  async stop(): Promise<void> {
    for (const child of this.#started.splice(0)) if (child.kill()) await once(child, 'close');
  }
}

const test = base.extend<{ project: Project; panel: PanelPage; tab: Page }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async project({}, use) {
    const project = new Project();
    await use(project);
    await project.stop();
    rmSync(project.folder, { recursive: true });
  },
  // An app's page, at another origin. Its own strict policy would keep it from every socket.
  async tab({ browser, baseURL }, use) {
    const tab = await browser.newPage({ baseURL, bypassCSP: true });
    await tab.goto('/');
    await use(tab);
    await tab.close();
  },
  async panel({ page }, use) {
    const complaints: string[] = [];
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on(
      'console',
      (line) => /Security Policy/.test(line.text()) && complaints.push(line.text()),
    );
    await use(new PanelPage(page));
    expect(complaints).toEqual([]);
  },
});

test('a module is simulated with the answers of its reader, and redrawn on save', async ({
  page,
  panel,
  project,
}) => {
  const url = await project.inspect('shop.ts');
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto(url);
  await expect(panel.machines).toHaveText([/shop \(simulated\)/]);
  await expect(panel.chart.locator('.arrow.greyed')).toHaveCount(1);

  await page
    .getByRole('group', { name: 'buy [inStock]' })
    .getByRole('button', { name: 'Yes' })
    .click();
  await expect(panel.chart.locator('.arrow.greyed')).toHaveCount(0);
  await panel.chart.getByText('buy [inStock]').click();
  const result = page.getByRole('textbox', { name: 'Result or error' });
  await result.fill('{ "total": ');
  await panel.button('Finish').click();
  await expect(page.getByRole('alert')).toContainText('This is not JSON.');
  await result.fill('{ "total": 12 }');
  await result.press('Enter');
  await expect(panel.activeLeaves).toHaveText(['paid']);
  await expect(panel.details).toContainText('total: 12');

  project.save('export const shop = {');
  await expect(page.getByRole('alert')).toContainText('Could not load shop.ts');
  project.save(shopWith('shipped'));
  await expect(panel.state('shipped')).toBeVisible();
  await expect(panel.activeLeaves).toHaveText(['cart']);
  await expect(panel.button('Yes')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect([...origins]).toEqual([new URL(url).origin]);
});

test("two clicks open a state's source in the editor", async ({ page, panel, project }) => {
  await page.goto(await project.inspect('shop.ts'));
  await panel.state('paying').locator('.title').click();
  const source = page.getByRole('region', { name: 'Source' });
  await expect(source).toContainText('paying is at shop.ts:6');
  await expect(source).toContainText("description: '<img src=x>'");

  project.save(`\n${shopWith('paid')}`);
  await expect(source).toContainText('paying is at shop.ts:7');
  await panel.button('Open source').click();
  await expect.poll(project.editor.opened).toEqual([`${project.folder}/shop.ts 7 5`]);
});

test('a trace is shown', async ({ page, panel, project }) => {
  await page.goto(await project.inspect('bug.json'));
  await expect(page.getByText('Reading bug.json')).toBeVisible();
  await expect(panel.steps.last()).toHaveAttribute('aria-setsize', '19');
  await expect(panel.activeLeaves.first()).toBeVisible();
});

test("another tab's machine is shown redacted, driven and taken back", async ({
  page,
  panel,
  project,
  tab,
}) => {
  const url = await project.inspect();
  let sent = '';
  tab.on('websocket', (socket) => socket.on('framesent', ({ payload }) => (sent += payload)));
  await tab.evaluate((url) => {
    lab.connectInspector(url, { redact: ['card'] });
    globalThis.shop = lab.startOrder();
  }, url);
  await page.goto(url);
  await page.bringToFront();
  await expect(panel.activeLeaves).toHaveText(['cart']);

  await page.getByPlaceholder('Message type').fill('add');
  await page.getByPlaceholder('Fields as JSON').fill('{ "item": "tea" }');
  await panel.button('Send').click();
  await expect(tab.locator('main')).toHaveText('cart with 1');
  await new PanelPage(tab).send({ type: 'pay', card: '4111 1111' });
  await expect(panel.steps.last()).toContainText('pay');
  expect(sent).toContain('tea');
  expect(sent).not.toContain('4111');

  await panel.steps.first().click();
  await page.getByRole('button', { name: 'Go back here' }).click();
  await expect(tab.locator('main')).toHaveText('cart with 0');
  await tab.close();
  await expect(page.getByRole('region', { name: 'Apps' })).toContainText('disconnected');
});

test("a worker's machine is shown, and again after the viewer has been restarted", async ({
  page,
  panel,
  project,
  tab,
}) => {
  const url = await project.inspect();
  await tab.evaluate((url) => lab.startWorker(url), url);
  await page.goto(url);
  await page.bringToFront();
  const apps = page.getByRole('region', { name: 'Apps' }).getByRole('listitem');
  await expect(apps).toHaveText([/\(worker\)connected/]);
  await expect(panel.activeLeaves.first()).toBeVisible();

  await project.stop();
  await expect(page.getByRole('alert')).toContainText('The viewer has stopped');
  await project.inspect('--port', new URL(url).port);
  await expect(apps).toHaveText([/\(worker\)connected/]);
  await expect(panel.machines).toHaveText([/oven/]);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test("a page of another origin cannot use the viewer's own socket or read it", async ({
  tab,
  project,
}) => {
  const url = await project.inspect('shop.ts');
  const attempts = await tab.evaluate(async (url) => {
    const socket = new WebSocket(url.replace('http', 'ws').replace('/?', '/page?'));
    const opened = new Promise(
      (settle) => (socket.onopen = socket.onclose = ({ type }: Event) => settle(type)),
    );
    return [
      await opened,
      await fetch(url).then(
        () => 'read',
        () => 'failed',
      ),
    ];
  }, url);
  expect(attempts).toEqual(['close', 'failed']);
});
