import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { test as base, expect, type Page } from '@playwright/test';
import { build } from 'esbuild';

type Message = Parameters<Window['shop']['machine']['send']>[0];

export interface Tab {
  page: Page;
  /** Sends messages at once, and waits until they are saved or cannot be. */
  send(...messages: Message[]): Promise<void>;
  shows(text: string): Promise<void>;
  log(): Promise<string[]>;
}

export const add = (item: string): Message => ({ type: 'add', item });

export const test = base.extend<{ open: (query: string) => Promise<Tab> }, { origin: string }>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
    async ({}, use) => {
      // The empty tsconfig makes it take the built package, as an app would.
      const { outputFiles } = await build({
        entryPoints: [`${import.meta.dirname}/shop.ts`],
        tsconfigRaw: {},
        conditions: ['production'],
        bundle: true,
        write: false,
      });
      const server = createServer(({ url }, response) => {
        const isScript = url === '/shop.js';
        response.setHeader(
          'content-type',
          `text/${isScript ? 'javascript' : 'html'};charset=utf-8`,
        );
        response.end(isScript ? outputFiles[0]!.text : '<body><script src="/shop.js"></script>');
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      server.close().closeAllConnections();
    },
    { scope: 'worker' },
  ],

  async open({ context, origin }, use) {
    const errors: Error[] = [];
    context.on('weberror', (event) => errors.push(event.error()));
    await use(async (query) => {
      const page = await context.newPage();
      await page.goto(`${origin}/?${query}`);
      const send = (...messages: Message[]) =>
        page.evaluate(async (all) => {
          for (const message of all) window.shop.machine.send(message);
          await window.shop.saved().catch(() => {});
        }, messages);
      await send();
      return {
        page,
        send,
        shows: (text) => expect(page.locator('body')).toHaveText(text),
        log: () => page.evaluate(() => window.shop.log.filter((line) => line !== 'pending')),
      };
    });
    expect(errors).toEqual([]);
  },
});
