// Runs after tsc, and does two things to `dist`.
// - It shortens the engine's private properties, which begin with `_`. An app's minifier cannot,
//   since it cannot know which are private.
// - It writes a copy into `dist/production`, whose errors have names but no sentences.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import * as brief from '../dist/base/brief-wording.js';
import * as wording from '../dist/base/wording.js';

const briefWording = {
  name: 'brief-wording',
  setup(build) {
    const sentences = Object.keys(wording).filter((name) => !(name in brief));
    const contents = `${readFileSync('dist/base/brief-wording.js', 'utf8')}
      export { ${sentences.map((name) => `names as ${name}`).join(', ')} };`;
    build.onLoad({ filter: /[\\/]wording\.js$/ }, () => ({ contents }));
  },
};

const shared = { format: 'esm', target: 'es2022', mangleProps: /^_[a-z]/ };

// A trial bundle sees the whole engine, and so gives the shortest names to the commonest.
const { mangleCache } = await build({
  ...shared,
  entryPoints: ['dist/index.js'],
  bundle: true,
  minify: true,
  write: false,
  mangleCache: {},
});

const everyFile = {
  ...shared,
  entryPoints: ['dist/**/*.js'],
  outbase: 'dist',
  sourcemap: true,
  sourcesContent: false,
  mangleCache,
};

rmSync('dist/production', { recursive: true, force: true });
const production = await build({
  ...everyFile,
  outdir: 'dist/production',
  plugins: [briefWording],
  write: false,
});
await build({ ...everyFile, outdir: 'dist', allowOverwrite: true });
for (const { path, contents } of production.outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
