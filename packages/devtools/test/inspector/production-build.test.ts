import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mountInspector } from '@treestate/devtools/inspector';
import { build, type Rolldown } from 'vite';
import { expect, it, onTestFinished, vi } from 'vitest';

const APP = `
import { createMachine, defineTree } from '@treestate/core';
document.title = createMachine(defineTree({ states: { idle: {} } })).start().snapshot.state;`;

const WAYS_TO_MOUNT = {
  'a static import': `
    import { mountInspector } from '@treestate/devtools/inspector';
    if (import.meta.env.DEV) mountInspector();`,
  'a dynamic import': `
    if (import.meta.env.DEV) (await import('@treestate/devtools/inspector')).mountInspector();`,
};

/** Builds an app with Vite, and returns the size of each file that it would ship. */
async function sizesOf(source: string, mode: 'production' | 'development'): Promise<number[]> {
  const root = await mkdtemp(join(tmpdir(), 'treestate-'));
  onTestFinished(() => rm(root, { recursive: true }));
  const scope = join(root, 'node_modules/@treestate');
  await mkdir(scope, { recursive: true });
  for (const name of ['core', 'devtools']) {
    await symlink(join(import.meta.dirname, '../../..', name), join(scope, name), 'junction');
  }
  await writeFile(join(root, 'main.js'), source);
  await writeFile(join(root, 'index.html'), '<script type="module" src="./main.js"></script>');

  vi.stubEnv('NODE_ENV', mode);
  onTestFinished(() => void vi.unstubAllEnvs());
  const result = await build({ root, mode, logLevel: 'silent', build: { write: false } });
  const { output } = result as Rolldown.RolldownOutput;
  return output.map((each) => (each.type === 'chunk' ? each.code : each.source).length);
}

it.each(Object.entries(WAYS_TO_MOUNT))('ships nothing of %s in production', async (_, mount) => {
  expect(await sizesOf(mount + APP, 'production')).toEqual(await sizesOf(APP, 'production'));
});

it('is in a development build, with the layout engine in a file of its own', async () => {
  const sizes = await sizesOf(WAYS_TO_MOUNT['a static import'] + APP, 'development');
  const [withoutIt] = await sizesOf(APP, 'development');
  expect(sizes[0]).toBeGreaterThan(withoutIt! + 30_000);
  expect(sizes[0]).toBeLessThan(withoutIt! + 100_000);
  expect(Math.max(...sizes)).toBeGreaterThan(1_000_000);
});

it('can be imported on a server, and says so if it is mounted there', () => {
  expect(() => mountInspector()).toThrow(expect.objectContaining({ code: 'NO_DOCUMENT' }));
});
