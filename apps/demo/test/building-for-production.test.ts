import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import { afterEach, expect, test, vi } from 'vitest';

/** The modules that a build ships. */
async function shipped(environment: 'development' | 'production'): Promise<string> {
  const modules: string[] = [];
  const note: Plugin = {
    name: 'note-modules',
    renderChunk: (_, chunk) => void modules.push(...chunk.moduleIds),
  };
  vi.stubEnv('NODE_ENV', environment);
  await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'silent',
    plugins: [note],
    build: { write: false, minify: false },
  });
  return modules.join('\n');
}

afterEach(() => vi.unstubAllEnvs());

test('the inspector ships in development only', { timeout: 180_000 }, async () => {
  expect(await shipped('development')).toContain('devtools/dist/inspector');
  const production = await shipped('production');
  expect(production).toContain('core/dist');
  expect(production).not.toMatch(/devtools\/dist|elkjs/);
});
