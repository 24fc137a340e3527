// Checks what each import adds to an app, bundled by esbuild, minified and gzipped: pnpm run size
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, printTable } from './support.js';

const core = (names) => `export { ${names} } from '@treestate/core';`;
const all = (entry) => `export * from '${entry}';`;
const ENGINE = core('createMachine, defineTree');

/** `beside` is left out of an import's figure. */
const imports = [
  { name: '`defineTree`, `createMachine`', code: ENGINE, budget: 11_800 },
  { name: 'With `nested`, `nestedEach`', code: core('nested, nestedEach'), beside: ENGINE },
  { name: 'With `/persist` and devalue', code: all('@treestate/core/persist'), beside: ENGINE },
  { name: 'With `/builder`', code: all('@treestate/core/builder'), beside: ENGINE },
  { name: 'With `/lifecycle`', code: all('@treestate/core/lifecycle'), beside: ENGINE },
  { name: '`@treestate/react`', code: all('@treestate/react'), external: true, budget: 1500 },
  { name: '`@treestate/vue`', code: all('@treestate/vue'), external: true, budget: 1500 },
  {
    name: 'XState: `createMachine`, `createActor`',
    code: `export { createActor, createMachine } from 'xstate';`,
  },
  {
    name: 'XState: those, `setup`, `assign`, `fromPromise`',
    code: `export { assign, createActor, createMachine, fromPromise, setup } from 'xstate';`,
  },
  { name: '`@xstate/react`', code: all('@xstate/react'), external: true },
];

/** With `external`, the engine under a binding is not counted. */
async function sizeOf(contents, external) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    external: ['react', 'vue', ...(external ? ['@treestate/core', 'xstate'] : [])],
    // Naming any condition turns off the default one, `module`, which XState needs to be shaken.
    conditions: ['production', 'module'],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

function judge(bytes, { budget }) {
  if (!budget) return '';
  if (bytes > budget) process.exitCode = 1;
  return `${figure(budget)}: ${bytes > budget ? 'MISSED' : 'met'}`;
}

const rows = [['Import', 'Bytes', 'Budget']];
for (const entry of imports) {
  const { name, code, beside, external } = entry;
  const bytes = beside
    ? (await sizeOf(beside + code)) - (await sizeOf(beside))
    : await sizeOf(code, external);
  rows.push([name, `${beside ? '+' : ''}${figure(bytes)}`, judge(bytes, entry)]);
}
printTable('Minified and gzipped', rows);
