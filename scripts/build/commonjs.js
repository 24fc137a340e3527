// Runs last in each package's build. It writes every entry point again into `dist/cjs`, for hosts
// that cannot load an ES module.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { build, transform } from 'esbuild';
import { entryPointsOf } from './entry-points.js';

const FOLDER = 'dist/cjs';
/** An ES module is strict without saying so, and esbuild does not say it for one. */
const STRICT = "'use strict';";
const EMPTY_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const manifest = readManifest('.');
const entries = entryPointsOf(manifest);

/** The dependencies that such a host could not load either, and that the entry points use. */
const copies = new Map();

const copyEsmOnly = {
  name: 'copy-esm-only',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point' || !isEsmOnly(path)) return undefined;
      copies.set(path, `copy-of-${path.replace(/\W/g, '-')}.cjs`);
      return { path: `./${copies.get(path)}`, external: true };
    });
  },
};

function isEsmOnly(name) {
  if (!manifest.dependencies?.[name]) return false;
  const { type, exports = {} } = readManifest(join('node_modules', name));
  return type === 'module' && !JSON.stringify(exports).includes('"require"');
}

async function writeCopy(name, file) {
  const folder = join('node_modules', name);
  const licence = ['LICENSE', 'LICENSE.md'].map((each) => join(folder, each)).find(existsSync);
  const notice = `${name} ${readManifest(folder).version}\n\n${readFileSync(licence, 'utf8')}`;
  await build({
    stdin: { contents: `export * from '${name}';`, resolveDir: '.' },
    outfile: join(FOLDER, file),
    bundle: true,
    format: 'cjs',
    target: 'es2022',
    preserveSymlinks: true,
    banner: { js: `/*! ${notice}*/\n${STRICT}` },
  });
}

/** Hermes lacks this symbol, so the loops that Babel makes of `for await` look for a string. */
const ASYNC_ITERATOR = {
  define: { 'Symbol.asyncIterator': '__asyncIterator' },
  banner: `${STRICT} var __asyncIterator = Symbol.asyncIterator ?? '@@asyncIterator';`,
};

async function writeAsCommonJs({ path, text }) {
  const { code, map, warnings } = await transform(text, {
    banner: STRICT,
    ...(text.includes('Symbol.asyncIterator') && ASYNC_ITERATOR),
    format: 'cjs',
    supported: { 'dynamic-import': false },
    sourcemap: true,
    sourcesContent: false,
  });
  if (warnings.length) throw new Error(`${path} cannot be CommonJS: ${warnings[0].text}`);
  writeFileSync(path, `${code}//# sourceMappingURL=${basename(path)}.map\n`);
  // An entry point that only passes on a chunk's exports has no line of its own in the sources.
  const hasSources = !JSON.parse(map).sources.includes('<stdin>');
  writeFileSync(`${path}.map`, hasSources ? map : EMPTY_MAP);
}

/** One set of declarations serves both formats, so that a tree's type can pass between them. */
function writeDeclarations({ module, commonJs }) {
  const lines = [
    '// @ts-ignore Under `node16`, TypeScript objects that these are the types of an ES module.',
    `export * from '${posix.relative(FOLDER, module)}';`,
  ];
  writeFileSync(`${commonJs}.d.cts`, `${lines.join('\n')}\n`);
}

// Entry points must share the modules that they have in common, and esbuild splits only ES modules.
const { outputFiles } = await build({
  entryPoints: entries.map(({ module, name }) => ({ in: module, out: name })),
  outdir: FOLDER,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  packages: 'external',
  plugins: [copyEsmOnly],
  sourcemap: 'inline',
  sourcesContent: false,
  write: false,
});

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
entries.forEach(writeDeclarations);
await Promise.all([
  ...outputFiles.map(writeAsCommonJs),
  ...[...copies].map(([name, file]) => writeCopy(name, file)),
]);
