// Runs after tsc. It bundles the engine, shortens its private properties, and writes a smaller copy
// into `dist/production`, whose errors have names but no sentences.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { entryPointsOf } from '../../../scripts/build/entry-points.js';
import { compact } from './compact.js';
import { withConstants } from './constants.js';
import { PRIVATE, shortNames } from './short-names.js';

const briefWording = {
  name: 'brief-wording',
  setup(build) {
    const contents = readFileSync('dist/base/brief-wording.js');
    build.onLoad({ filter: /[\\/]wording\.js$/ }, () => ({ contents }));
  },
};

/** The modules that the other entry points need, besides the main one. */
async function modulesBesideEngine() {
  const entries = entryPointsOf(JSON.parse(readFileSync('package.json', 'utf8')));
  const { metafile } = await build({
    entryPoints: entries.filter(({ subpath }) => subpath !== '.').map(({ module }) => module),
    outdir: 'dist/production',
    bundle: true,
    format: 'esm',
    packages: 'external',
    external: [resolve('dist/index.js')],
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs);
}

const shared = {
  outbase: 'dist',
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  sourcesContent: false,
  mangleProps: PRIVATE,
  mangleCache: shortNames('src/index.ts'),
  write: false,
};
const development = { ...shared, outdir: 'dist', allowOverwrite: true };
const production = { ...shared, outdir: 'dist/production', plugins: [briefWording] };

/** The main entry point's source map and code. */
async function bundleEngine(options) {
  const { outputFiles } = await build({ ...options, entryPoints: ['dist/index.js'], bundle: true });
  const [map, { path, text }] = outputFiles;
  return [map, { path, text: withConstants(text) }];
}

rmSync('dist/production', { recursive: true, force: true });
const others = await modulesBesideEngine();
const built = await Promise.all([
  bundleEngine(development),
  bundleEngine(production).then(compact),
  ...[development, production].map(
    async (options) => (await build({ ...options, entryPoints: others })).outputFiles,
  ),
]);

// What the bundles now hold would only be a second copy.
for (const file of readdirSync('dist', { recursive: true })) {
  if (/\.js(\.map)?$/.test(file)) rmSync(join('dist', file));
}
for (const { path, text } of built.flat()) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
