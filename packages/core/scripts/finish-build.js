// Runs after tsc. It shortens the private properties in `dist`, and writes a smaller copy into
// `dist/production`, whose errors have names but no sentences.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import { entryPointsOf } from '../../../scripts/build/entry-points.js';
import { compact } from './compact.js';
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
const production = { ...shared, outdir: 'dist/production', plugins: [briefWording] };

rmSync('dist/production', { recursive: true, force: true });
const [engine, ...rest] = await Promise.all([
  build({ ...production, entryPoints: ['dist/index.js'], bundle: true }),
  build({ ...production, entryPoints: await modulesBesideEngine() }),
  build({ ...shared, entryPoints: ['dist/**/*.js'], outdir: 'dist', allowOverwrite: true }),
]);

const files = [...(await compact(engine.outputFiles)), ...rest.flatMap((each) => each.outputFiles)];
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
