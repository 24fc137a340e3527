// Runs after tsc. An app's minifier cannot rename properties, since it cannot know which are
// private. The engine's own begin with `_`, and are shortened here, in `dist`.
import { build } from 'esbuild';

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

await build({
  ...shared,
  entryPoints: ['dist/**/*.js'],
  outbase: 'dist',
  outdir: 'dist',
  allowOverwrite: true,
  sourcemap: true,
  sourcesContent: false,
  mangleCache,
});
