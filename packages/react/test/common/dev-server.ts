import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { test as base, expect, type Locator } from '@playwright/test';
import { createServer, type PluginOption } from 'vite';

interface App {
  /** Replaces text in the copy of a source file. */
  edit(file: string, from: string, to: string): Promise<void>;
  /** One of the page's views of the quiz. */
  view(name: string): { shown: Locator; send(type: string): Promise<void> };
}

/** Gives `root` what an install would: the built packages, and links to their framework. */
async function install(binding: string, root: string): Promise<void> {
  const modules = join(root, 'node_modules');
  await mkdir(modules);
  for (const source of [binding, join(binding, '..', 'core')]) {
    for (const part of ['package.json', 'dist']) {
      const target = join(modules, '@treestate', basename(source), part);
      await cp(join(source, part), target, { recursive: true });
    }
  }
  for (const name of basename(binding) === 'react' ? ['react', 'react-dom'] : ['vue']) {
    await symlink(join(binding, 'node_modules', name), join(modules, name), 'junction');
  }
}

/**
 * A test whose `app` is a copy of `browser/app`, open in Vite's dev server. It fails if the page
 * reloads, says anything on the console, or ends with more or fewer effects than it began with.
 */
export const testWithDevServer = (browserFolder: string, plugin: () => PluginOption) =>
  base.extend<{ app: App }>({
    async app({ page }, run) {
      const root = await realpath(await mkdtemp(join(tmpdir(), 'treestate-hot-reload-')));
      await install(join(browserFolder, '..'), root);
      await cp(join(browserFolder, 'app'), root, { recursive: true });
      await cp(join(import.meta.dirname, 'quiz.ts'), join(root, 'quiz.ts'));

      const server = await createServer({
        root,
        configFile: false,
        logLevel: 'warn',
        plugins: [plugin()],
        server: { host: '127.0.0.1', port: 0 },
      });
      try {
        await server.listen();
        const complaints: string[] = [];
        page.on('pageerror', (error) => complaints.push(error.message));
        page.on('console', (message) => {
          if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
        });
        await page.goto(server.resolvedUrls!.local[0]!);
        page.on('load', () => complaints.push('The page reloaded.'));

        const body = page.locator('body');
        await expect(page.locator('output').first()).toBeVisible();
        const effects = String(await page.locator('output').count());
        await expect(body).toHaveAttribute('data-effects', effects);

        await run({
          async edit(file, from, to) {
            const text = await readFile(join(root, file), 'utf8');
            expect(text).toContain(from);
            const updated = page.waitForEvent('console', (message) =>
              message.text().startsWith('[vite] hot updated'),
            );
            await writeFile(join(root, file), text.replaceAll(from, to));
            await updated;
          },
          view(name) {
            const section = page.getByRole('region', { name });
            return {
              shown: section.locator('output'),
              send: (type) => section.getByRole('button', { name: type }).click(),
            };
          },
        });
        await expect(body).toHaveAttribute('data-effects', effects);
        expect(complaints).toEqual([]);
      } finally {
        await page.close();
        await server.close();
        await rm(root, { recursive: true });
      }
    },
  });

/** Takes a view to a later state, with one point scored. */
export async function play(app: App, name: string) {
  const view = app.view(name);
  await view.send('begin');
  await view.send('score');
  await expect(view.shown).toHaveText('playing 1');
  return view;
}
