import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { filesIn, read, root } from '../build/files.js';
import { contents } from '../contents.js';
import { test } from './fixtures.js';

const dist = join(root, 'site/dist');
const manual = contents.flatMap(({ pages }) => Object.keys(pages));
const htmlOf = (path: string): string => `/${path.replace(/\.md$/, '.html')}`;

test('every link and image leads to a file and a heading, and nothing loads from elsewhere', async ({
  page,
  baseURL,
}) => {
  const files = filesIn(dist);
  const texts = files
    .filter((path) => path.endsWith('.html'))
    .map((path) => [`/${path}`, readFileSync(join(dist, path), 'utf8')] as const);
  const pages = await page.evaluate(
    (texts) =>
      texts.map(([path, text]) => {
        const page = new DOMParser().parseFromString(text, 'text/html');
        const all = (selector: string, name: string): string[] =>
          [...page.querySelectorAll(selector)].map((each) => each.getAttribute(name)!);
        const loads = [...all('[src]', 'src'), ...all('link[href]', 'href')];
        return { path, ids: all('[id]', 'id'), links: all('a[href]', 'href'), loads };
      }),
    texts,
  );
  const examples: { id: string }[] = JSON.parse(read('site/.staged/examples.json'));
  const anchors = new Map<string, string[]>(pages.map(({ path, ids }) => [path, ids]));
  anchors.get('/playground.html')!.push(...examples.map(({ id }) => `example=${id}`));

  const faults = pages.flatMap(({ path, links, loads }) =>
    [...links, ...loads].flatMap((link) => {
      const { origin, pathname, hash, protocol } = new URL(link, baseURL + path);
      if (origin !== baseURL)
        return loads.includes(link) && protocol !== 'data:' ? `${path} loads ${link}` : [];
      const file = decodeURI(pathname).replace(/\/$/, '/index.html');
      const isThere = hash
        ? anchors.get(file)?.includes(decodeURIComponent(hash.slice(1)))
        : files.includes(file.slice(1));
      return isThere ? [] : `${path} links to ${link}`;
    }),
  );
  expect(pages.length).toBeGreaterThan(manual.length);
  expect(faults).toEqual([]);
});

test('the sidebar leads to every page, and each fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(htmlOf(manual.at(-1)!), { waitUntil: 'networkidle' });
  for (const path of manual) {
    await page.locator(`.VPSidebar a[href="${htmlOf(path)}"]`).dispatchEvent('click');
    const title = /^# (.+)/m.exec(read(`docs/${path}`))![1]!;
    await expect(page.locator('h1')).toContainText(title.replaceAll('`', ''));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
  }
});

test('search finds a section', async ({ page }) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('deep history');
  await page.locator('.VPLocalSearchBox a[href="/states.html#history"]').click();
  await expect(page.locator('h2#history')).toBeInViewport();
});

test("a diagram shows its example's states, and follows the site's switch", async ({
  page,
  request,
}) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  const diagram = page.getByRole('img', { name: 'Statechart of account' });
  const colourOfCanvas = async (): Promise<number> => {
    await diagram.scrollIntoViewIfNeeded();
    return diagram.evaluate(async (image: HTMLImageElement) => {
      await image.decode();
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      pen.drawImage(image, 0, 0, image.width, image.height);
      return pen.getImageData(image.width - 40, 20, 1, 1).data[0]!;
    });
  };
  const svg = await (await request.get((await diagram.getAttribute('src'))!)).text();
  for (const state of ['signedOut', 'checking', 'signedIn']) expect(svg).toContain(`>${state}<`);
  expect(await colourOfCanvas()).toBeGreaterThan(200);
  await page.getByRole('switch').click();
  await expect(diagram).toHaveAttribute('src', /dark/);
  expect(await colourOfCanvas()).toBeLessThan(50);
});

test("the home page's machine runs", async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('.active[data-state="off"]')).toBeVisible();
  await page.getByRole('button', { name: 'play' }).click();
  await expect(page.locator('output')).toHaveText("send('play') → unhandled");
  await page.getByRole('button', { name: 'power' }).click();
  await expect(page.locator('.active[data-state="paused"]')).toBeVisible();
});

test('llms.txt leads to every page as Markdown', async ({ request }) => {
  const index = await (await request.get('/llms.txt')).text();
  const whole = await (await request.get('/llms-full.txt')).text();
  const links = [...index.matchAll(/\]\((.+?\.md)\)/g)].map(([, link]) => link!);
  expect(links).toEqual(manual.map((path) => `markdown/${path}`));
  for (const link of links) {
    const [title] = /^# .+/.exec(await (await request.get(`/${link}`)).text())!;
    expect(whole).toContain(title);
  }
});
