import { expect } from '@playwright/test';
import { add, type Tab, test } from './tabs.js';

/** Web Storage reaches other tabs a moment after it is written. */
const sees = ({ page }: Tab, text: string) =>
  page.waitForFunction(
    (part) => location.search.includes('indexedDB') || localStorage.shop?.includes(part),
    text,
  );

for (const storage of ['storage=localStorage', 'storage=indexedDB']) {
  test.describe(storage, () => {
    test('a reload resumes after the last of many writes', async ({ open }) => {
      const tab = await open(storage);
      const items = Array.from({ length: 100 }, (_, i) => `item${i}`);
      await tab.send(...items.map(add));
      await tab.page.reload();
      await tab.shows(`cart ${items.join(' ')}`);
      const serverData = () => window.shop.machine.serverSnapshot?.data;
      expect(await tab.page.evaluate(serverData)).toEqual({ root: [] });
    });

    test("an idle tab leaves another's cart alone", async ({ open }) => {
      const [busy, idle] = [await open(storage), await open(storage)];
      await busy.send(add('tea'));
      await sees(idle, 'tea');
      await idle.send('focus');
      await idle.shows('cart');
      await idle.page.reload();
      await idle.shows('cart tea');
    });

    test('tabs on two releases each keep their own save', async ({ open }) => {
      const [old, fresh] = [await open(storage), await open(`${storage}&version=2`)];
      for (const n of [1, 2, 3]) {
        await fresh.send(add(`tea${n}`));
        await sees(old, `tea${n}`);
        await old.send(add(`jam${n}`));
      }
      expect([await old.log(), await fresh.log()]).toEqual([['NEWER_SAVE'], []]);
      for (const { page } of [old, fresh]) await page.reload();
      await old.shows('cart jam1 jam2 jam3');
      await fresh.shows('cart tea1 tea2 tea3');
    });

    test('tabs that sync follow each other to the end, and one runs the task', async ({ open }) => {
      const [a, b] = [await open(`${storage}&sync`), await open(`${storage}&sync`)];
      await a.send(add('tea'), 'pay');
      await b.shows('paying tea');
      await b.send(add('jam'));
      await a.shows('paying tea jam');
      expect([await a.log(), await b.log()]).toEqual([['charge'], []]);
      await b.send('finish');
      await a.shows('over tea jam');
      expect(await a.log()).toEqual(['charge', 'abort']);
      await a.page.reload();
      await a.shows('cart');
    });

    test('a tab that syncs takes over the timer of one that has closed', async ({ open }) => {
      const [a, b] = [await open(`${storage}&sync`), await open(`${storage}&sync`)];
      // The first tab's clock stands still, so its timer cannot fire before it is closed.
      await a.page.evaluate(() => Object.assign(window, { setTimeout() {} }));
      await a.send('later');
      await a.page.close();
      await b.shows('paying');
      expect(await b.log()).toEqual(['charge']);
    });
  });
}

test('a machine is pending until IndexedDB has been read', async ({ open }) => {
  const { page } = await open('storage=indexedDB');
  expect(await page.evaluate(() => window.shop.log)).toEqual(['pending']);
});

test('with localStorage full, a reload does not pay again, and the save is kept', async ({
  open,
}) => {
  const tab = await open('storage=localStorage');
  await tab.send(add('tea'), 'pay');
  const text = await tab.page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // It is too much, so half is tried.
      }
    }
    return localStorage.getItem('shop');
  });
  await tab.send({ type: 'ship', label: 'x'.repeat(1000) });
  expect(await tab.log()).toEqual(['charge', 'abort', 'STORAGE_FAILED']);

  await tab.page.reload();
  await tab.shows('cart');
  expect(await tab.log()).toEqual(['SAVE_OUTDATED']);
  await tab.page.evaluate(() => localStorage.removeItem('filler'));
  await tab.send(add('jam'));
  expect(await tab.page.evaluate(() => localStorage.getItem('shop:outdated'))).toBe(text);
});
