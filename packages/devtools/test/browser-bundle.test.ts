import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';

test('the main entry needs nothing of Node, and loads ELK only on demand', async () => {
  const entry = fileURLToPath(new URL('../dist/index.js', import.meta.url));
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      lib: { entry, formats: ['es'] },
      // Every package is left out, so that the output names each one that it needs.
      rolldownOptions: { external: /^[^./](?!:)/ },
    },
  })) as [Rolldown.RolldownOutput];

  expect(output).toHaveLength(1);
  expect(output[0].imports).toEqual(['@treestate/core']);
  const lazy = [...output[0].code.matchAll(/\bimport\(["'](.*?)["']\)/g)].map(([, name]) => name);
  expect(new Set(lazy.map((name) => name!.split('/')[0]))).toEqual(new Set(['elkjs']));
});
