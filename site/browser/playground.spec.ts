import { deflateSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { Playground, test } from './fixtures.js';

const lamp = (
  first = 'dark',
): string => `import { createMachine, defineTree } from '@treestate/core';
const lamp = defineTree({ states: { ${first}: { on: { press: 'lit' } }, lit: {} } });
`;
const linkTo = (code: string): string =>
  `/playground.html#code=${deflateSync(code).toString('base64url')}`;

test('the chart follows what is typed, and the inspector drives the machine', async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.write(lamp());
  await expect(playground.active('dark')).toBeVisible();
  await expect(playground.output).toContainText('the playground starts lamp');
  await playground.send('press');
  await expect(playground.active('lit')).toBeVisible();

  await playground.write(lamp('dim'));
  await expect(playground.active('dim')).toBeVisible();
  await page.getByRole('switch').click();
  await expect(page.frameLocator('iframe').locator('.frame')).toHaveAttribute('data-theme', 'dark');
});

test('it takes XState code, started or not', async ({ playground }) => {
  const code = `import { createActor, createMachine } from 'xstate';
const door = createMachine({ initial: 'shut', states: { shut: { on: { push: 'ajar' } }, ajar: {} } });
`;
  await playground.page.goto(linkTo(code));
  await expect(playground.active('shut')).toBeVisible();
  await playground.send('push');
  await expect(playground.active('ajar')).toBeVisible();
  await playground.write(
    `${code.replaceAll('ajar', 'wide')}createActor(door).start().send({ type: 'push' });`,
  );
  await expect(playground.active('wide')).toBeVisible();
});

test('an example opens from the manual, and every example runs', async ({ playground, page }) => {
  test.slow();
  await page.goto('/');
  await page.getByRole('link', { name: 'Open in the playground' }).click();
  await expect(playground.active('signedOut')).toBeVisible();

  const picker = page.getByLabel('Example');
  const ids = await picker
    .locator('optgroup option')
    .evaluateAll((all) => all.map((each) => each.getAttribute('value')!));
  expect(ids.length).toBeGreaterThan(20);
  const chart = page.frameLocator('iframe').locator('.statechart .state').first();
  for (const id of ids.slice(1)) {
    const before = await chart.elementHandle();
    await picker.selectOption(id);
    await expect
      .poll(() => before!.evaluate((each) => each.isConnected), { message: id, intervals: [50] })
      .toBe(false);
    await expect(chart, id).toBeAttached();
    await expect(playground.problem, id).toHaveCount(0);
  }
});

test('a link carries the code, and leaves the draft of whoever opens it', async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const code = `${lamp()}// héllo 🌳 <b>&#`;
  await playground.open();
  await playground.write(code);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByText('The link is copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await playground.write(lamp('mine'));

  const other = new Playground(await context.newPage());
  await other.page.goto(link);
  await expect(other.active('dark')).toBeVisible();
  expect(await other.text()).toBe(code);
  await other.page.goto('/playground.html');
  await expect(other.active('mine')).toBeVisible();
});

test('a link that cannot be read says so, and loses nothing', async ({ playground, page }) => {
  await page.goto(linkTo(lamp()));
  await expect(playground.active('dark')).toBeVisible();
  for (const [link, notice] of [
    [linkTo(lamp('dim')).slice(0, -12), 'cannot be read'],
    ['/playground.html#example=gone', 'no longer has'],
    [linkTo(' '.repeat(5_000_000)), 'cannot be read'],
  ] as const) {
    await page.goto(link);
    await expect(page.getByText(notice)).toBeVisible();
    expect(await playground.text()).toBe(lamp());
  }
});

test('an error names its line, and the last chart stays', async ({ playground, page }) => {
  await playground.open();
  for (const [code, problem] of [
    [`${lamp()}const = ;`, /^\s*Line 3\. SyntaxError/],
    [lamp().replace("'lit'", "'lot'"), /^\s*Line 2\..*lot/],
    [`${lamp()}\nthrow new Error('<b>no</b>');`, /^\s*Line 4\. Error: <b>no<\/b>/],
    ["import pad from 'left-pad';\npad();", /^\s*Line 1\..*cannot import 'left-pad'/],
  ] as const) {
    await playground.write(code);
    await expect(playground.problem).toHaveText(problem);
    await expect(page.getByText('The chart is of the last code that ran.')).toBeVisible();
    await expect(playground.active('signedOut')).toBeVisible();
    expect(await playground.text()).toBe(code);
  }
  await playground.write(`${lamp()}setTimeout(() => Promise.reject(new Error('later')));`);
  await expect(playground.problem).toContainText('later');
  await playground.write(lamp('dim'));
  await expect(playground.active('dim')).toBeVisible();
  await expect(playground.problem).toHaveCount(0);
});

for (const [kind, loop, problem] of [
  ['that prints', "while (true) console.log('again');", 'endless loop'],
  ['of promises', 'while (true) await null;', 'endless loop'],
  ['that starts machines', 'while (true) createMachine(lamp).start();', 'so it was stopped'],
]) {
  test(`an endless loop ${kind} is ended, and the editor goes on working`, async ({
    playground,
    page,
  }) => {
    await page.goto(linkTo(lamp() + loop));
    await expect(playground.problem).toContainText(problem!);
    expect(await playground.text()).toBe(lamp() + loop);
    await playground.write(lamp('dim'));
    await expect(playground.active('dim')).toBeVisible();
  });
}

test('an endless loop in a handler is ended too', async ({ playground, page }) => {
  await page.goto(linkTo(lamp().replace("'lit'", '() => { for (;;); }')));
  await expect(playground.active('dark')).toBeVisible();
  await playground.send('press');
  await expect(playground.problem).toContainText('endless loop');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(playground.status).toHaveText('Running');
});

test('a machine shows as stopped once a later loop has ended its program', async ({
  playground,
  page,
}) => {
  const loop =
    "createMachine(lamp).start().subscribe(({ state }) => { while (state === 'lit'); });";
  await page.goto(linkTo(lamp() + loop));
  await expect(playground.active('dark')).toBeVisible();
  await playground.send('press');
  await expect(playground.problem).toContainText('endless loop');
  await expect(playground.machines).toHaveAttribute('title', 'machine: stopped');
});

test('a loop that yields runs on, with bounded output, until it is stopped', async ({
  playground,
  page,
}) => {
  const loop =
    'for (let i = 0; ; i++) { console.log(i); await new Promise((next) => setTimeout(next)); }';
  await page.goto(linkTo(`${lamp()}createMachine(lamp).start();\n${loop}`));
  await expect(playground.active('dark')).toBeVisible();
  await expect
    .poll(async () => Number(await playground.output.locator('p').last().textContent()))
    .toBeGreaterThan(250);
  await expect(playground.output.locator('p')).toHaveCount(200);
  await expect(playground.machines).toHaveAttribute('title', 'machine: running');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(playground.machines).toHaveAttribute('title', 'machine: stopped');
  await expect(
    page.frameLocator('iframe').getByRole('button', { name: 'Send', exact: true }),
  ).toBeDisabled();
});

test('code has no origin, no page, no storage and no network', async ({
  playground,
  page,
  baseURL,
}) => {
  await page.goto(
    linkTo(`const attempt = async (act) => { try { await act(); return 'allowed'; } catch { return 'refused'; } };
console.log(origin, typeof document, typeof parent, typeof localStorage,
  await attempt(() => indexedDB.open('any')),
  await attempt(() => fetch('${baseURL}/llms.txt', { mode: 'no-cors' })));`),
  );
  await expect(playground.output).toContainText(
    'null undefined undefined undefined refused refused',
  );
  await expect(page.locator('iframe')).toHaveAttribute(
    'sandbox',
    'allow-scripts allow-forms allow-downloads',
  );
});

test('a reload keeps the text, and after a crash the code waits to be run', async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.write(lamp());
  await page.reload();
  await expect(playground.active('dark')).toBeVisible();

  // A tab that crashes never gets to note that it has closed.
  await page.evaluate(() => void (Storage.prototype.removeItem = () => {}));
  await page.reload();
  await expect(page.getByText('did not close normally')).toBeVisible();
  await expect(playground.status).toHaveText('Stopped');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(playground.active('dark')).toBeVisible();
});
