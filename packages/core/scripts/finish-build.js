// Runs after tsc. It shortens the private properties in `dist`, and writes a smaller copy into
// `dist/production`, whose errors have names but no sentences.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { compact } from './compact.js';
import { PRIVATE, shortNames } from './short-names.js';

const briefWording = {
  name: 'brief-wording',
  setup(build) {
    const contents = readFileSync('dist/base/brief-wording.js');
    build.onLoad({ filter: /[\\/]wording\.js$/ }, () => ({ contents }));
  },
};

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
  build({
    ...production,
    entryPoints: ['base', 'builder', 'lifecycle', 'persist', 'testing'].map(
      (folder) => `dist/${folder}/**/*.js`,
    ),
  }),
  build({ ...shared, entryPoints: ['dist/**/*.js'], outdir: 'dist', allowOverwrite: true }),
]);

const files = [...(await compact(engine.outputFiles)), ...rest.flatMap((each) => each.outputFiles)];
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
