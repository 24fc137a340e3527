import { spawnSync } from 'node:child_process';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { button, expect, makeServer, open, test } from './fixtures.js';

test.use({
  viewport: { width: 1440, height: 900 },
  permissions: ['clipboard-read', 'clipboard-write'],
});

const VITEST = join(
  dirname(createRequire(import.meta.url).resolve('vitest/package.json')),
  'vitest.mjs',
);

/** Where the names that a copied test imports are, among the demo's sources. */
const MODULES = {
  account: 'trees/account',
  ApiError: 'api/contract',
  player: 'trees/player',
  uploadQueue: 'trees/upload-queue',
};

const panelOf = (page: Page) => page.locator('treestate-inspector');

/** Runs the copied test beside a copy of the demo's trees, and again with one file changed. */
async function checkCopiedTest(
  page: Page,
  file: string,
  from: string,
  to: string,
): Promise<string> {
  await button(panelOf(page), 'Copy as test').click();
  await expect(button(panelOf(page), 'Copied')).toBeVisible();
  const text = await page.evaluate(() => navigator.clipboard.readText());

  const root = test.info().outputPath();
  await mkdir(root, { recursive: true });
  for (const folder of ['trees', 'api']) {
    await cp(join(import.meta.dirname, '../src', folder), join(root, folder), { recursive: true });
  }
  for (const [name, path] of Object.entries(MODULES)) {
    await writeFile(join(root, `${name}.ts`), `export { ${name} } from './${path}.js';`);
  }
  await writeFile(join(root, 'vitest.config.js'), 'export default {};');
  await writeFile(join(root, 'copied.test.ts'), text);
  const run = () => spawnSync(process.execPath, [VITEST, 'run'], { cwd: root, encoding: 'utf8' });

  const passing = run();
  expect(passing.status, passing.stdout + passing.stderr).toBe(0);

  const source = await readFile(join(root, file), 'utf8');
  expect(source).toContain(from);
  await writeFile(join(root, file), source.replace(from, to));
  const failing = run();
  expect(failing.status).toBe(1);
  expect(failing.stderr).toContain('AssertionError');
  return text;
}

test("a test of the account repeats a task's error and its result", async ({
  page,
  expectStatus,
}) => {
  const stage = await open(page, 'account/react');
  const email = `copied-${Date.now()}@example.com`;
  await stage.getByLabel('Email').fill(email);
  await stage.getByLabel('Password').fill('analytical engine');
  expectStatus(401);
  await button(stage, 'Log in').click();
  await expect(stage).toContainText('is wrong');

  await button(stage, 'Register').click();
  await stage.getByLabel('Name').fill('Ada');
  await stage.getByLabel('Email').fill(email);
  await stage.getByLabel('Email').press('Enter');
  await stage.getByLabel('Password').fill('analytical engine');
  await stage.getByLabel('Password').press('Enter');
  await button(panelOf(page), 'Fire idle idleLimit now').click();

  const text = await checkCopiedTest(page, 'trees/account.ts', "to: 'expired'", "to: 'login'");
  expect(text).toContain("goTo('signedIn'");
  expect(text).not.toContain('analytical');
});

test('a test of the player repeats its timers', async ({ page }) => {
  const stage = await open(page, 'player/react');
  await button(stage, 'Play').click();
  await expect(panelOf(page).getByRole('option').filter({ hasText: 'tick' }).nth(1)).toBeVisible();
  await button(stage, 'Mute').click();
  await button(stage, 'Pause').click();
  await checkCopiedTest(page, 'trees/player.ts', 'run: advance }', "run: advance, to: 'paused' }");
});

test('a test of the uploads repeats what nested machines did', async ({ page }) => {
  const stage = await open(page, 'uploads/react');
  await makeServer(page, 'Stalled');
  await button(stage, 'Add samples').click();
  await makeServer(page, 'Normal');
  await button(stage, 'Cancel holiday.mov').click();
  await expect(
    panelOf(page)
      .getByRole('option')
      .filter({ hasText: /file-3.*done/ })
      .first(),
  ).toBeVisible();
  await checkCopiedTest(page, 'trees/upload-queue.ts', 'AT_ONCE = 2', 'AT_ONCE = 1');
});
