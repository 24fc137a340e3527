import { cpSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { deadLinksOf } from '../src/links.js';
import { entryPoints, filesIn, packages, read, root } from '../src/workspace.js';
import { createRepository, run, scratchFolder, script } from './shell.js';

const COMPILERS = { 'ts-5.4': '5.4.5', 'ts-6': '6.0.3', 'ts-7': '7.1.2' };

/** The version of a dependency that the workspace is tested with. */
const versionOf = (name: string): string =>
  JSON.parse(read(`checks/node_modules/${name}/package.json`)).version;

const REACT_19 = Object.fromEntries(
  ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => [name, versionOf(name)]),
);
const REACT_18 = {
  react: '18.3.1',
  'react-dom': '18.3.1',
  '@types/react': '18.3.12',
  '@types/react-dom': '18.3.1',
};

const scratch = scratchFolder();
const sources: Record<string, string[]> = {};

beforeAll(async () => {
  const repository = join(scratch, 'treestate');
  await createRepository(repository);
  const tags = await script('git-tags', repository);
  sources.tags = tags.map((tag) => `git+${pathToFileURL(repository)}#${tag}`);
  sources.tarballs = await script('tarballs', join(scratch, 'tarballs'));
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe.for([
  { manager: 'npm', source: 'tarballs', react: REACT_19, compilers: ['ts-6', 'ts-7'] },
  { manager: 'npm', source: 'tags', react: REACT_18, compilers: ['ts-5.4'] },
  { manager: 'pnpm', source: 'tarballs', react: REACT_18, compilers: ['ts-7'] },
  { manager: 'pnpm', source: 'tags', react: REACT_19, compilers: ['ts-7'] },
] as const)('installed by $manager from $source', ({ manager, source, react, compilers }) => {
  const app = join(scratch, `${manager}-${source}`);
  const node = (...args: string[]): Promise<string> => run(app, 'node', ...args);

  beforeAll(async () => {
    const dependencies = {
      ...react,
      ...Object.fromEntries(compilers.map((name) => [name, `npm:typescript@${COMPILERS[name]}`])),
      jsdom: versionOf('jsdom'),
      vue: versionOf('vue'),
    };
    cpSync(join(root, 'checks/install/app'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
    writeFileSync(join(app, '.npmrc'), 'audit=false\nfund=false\nprefer-offline=true\n');
    writeFileSync(
      join(app, 'entry-points.ts'),
      entryPoints.map(({ name }, i) => `export * as entry${i} from '${name}';\n`).join(''),
    );
    await run(app, manager, 'add', ...sources[source]!);
  });

  // The tests below run what this one emits.
  test.for(compilers)('the app and all our declarations type-check on %s', async (name) => {
    expect(await node(`node_modules/${name}/bin/tsc`)).toBe('');
  });

  test('every entry point can be imported, and a machine runs', async () => {
    expect(await node('--import', './out/entry-points.js', 'out/node.js')).toBe('40 dark');
  });

  test('every entry point can be required, and a machine runs', async () => {
    expect(await node('require.cjs', ...entryPoints.map(({ name }) => name))).toBe('lit');
  });

  test.for(['react', 'vue'])('a click moves a machine in %s', async (framework) => {
    expect(await node('--import', './dom.js', `out/${framework}.js`)).toBe('lit 40');
  });

  test('core has the manual, and no link in it or in a README is dead', () => {
    const installed = packages.map((folder) =>
      join(app, 'node_modules/@treestate', basename(folder)),
    );
    const manual = filesIn('docs', '.md').map((path) =>
      join(app, 'node_modules/@treestate/core', path),
    );
    const readmes = installed.map((folder) => join(folder, 'README.md'));
    // An editor may show a file by its path in the app, or by the one that pnpm's link leads to.
    const paths = [...readmes, ...manual].flatMap((path) => [path, realpathSync(path)]);
    expect(paths.flatMap(deadLinksOf)).toEqual([]);
    for (const readme of readmes)
      expect(readFileSync(readme, 'utf8')).toMatch(/\]\((\.\.\/core\/)?docs\//);
  });

  test('the treestate command draws and checks a TypeScript file', async () => {
    const treestate = join(app, 'node_modules/.bin/treestate');
    const svg = await run(app, treestate, 'diagram', 'lamp.ts', '--format', 'svg');
    expect(svg).toMatch(/<svg.+dark.+<\/svg>/s);
    expect(await run(app, treestate, 'check', 'lamp.ts')).toContain('lamp');
  });
});
