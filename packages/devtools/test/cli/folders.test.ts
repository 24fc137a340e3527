import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, idsOf, moduleOf, type Run } from './project.js';

const tree = moduleOf({ tree: '{}' });

describe('which files are taken', () => {
  const { treestate } = createProject({
    'package.json': '{}',
    'src/a.ts': tree,
    'src/build/b.mts': tree,
    'src/index.ts': "export { tree as door } from './old/c.js';",
    'src/old/c.ts': tree,
    'src/a.test.ts': tree,
    'src/a.stories.tsx': tree,
    'src/a.d.ts': tree,
    'src/__tests__/d.ts': tree,
    'src/node_modules/e/index.js': tree,
    '.next/f.js': tree,
    'dist/a.js': tree,
    'test/trees.ts': tree,
  });

  test.each([
    ['.', 'src/a.ts src/build/b.mts src/old/c.ts'],
    ['src/**/*.ts', 'src/a.ts src/old/c.ts'],
    ['*/{build,old}', 'src/build/b.mts src/old/c.ts'],
    ['src !src/old !**/index.ts', 'src/a.ts src/build/b.mts'],
    ['src/a.ts src/*.ts ./src/a.ts !src/index.ts', 'src/a.ts'],
    ['test dist/*.js src/*.test.ts', 'test/trees.ts dist/a.js src/a.test.ts'],
  ])('%s stands for %s', (targets, files) => {
    const run = treestate('check', '--json', ...targets.split(' '));
    expect([run.code, Object.keys(idsOf(run)).join(' ')]).toEqual([0, files]);
  });

  test('diagram draws all of a folder, or asks which for a format that holds one', () => {
    expect(treestate('diagram', 'src').out).toBe('○ root\n\n○ root\n\n○ root\n');
    expect(treestate('diagram', 'src', '-f', 'mermaid').err).toMatch(/Name one of its files: src/);
    expect(treestate('diagram', 'src', '-f', 'mermaid', '-t', 'door').out).toMatch(/^stateDiagram/);
  });
});

describe('which modules are run', () => {
  const HEAD = `import { createMachine, defineTree } from '@treestate/core';
    import { createServer } from 'node:http';
    import { door, make, type Door } from '../lib/door';
    import { wrap } from 'wrap';\n`;
  const WITH_TREE = {
    machine: 'export const machine = createMachine(defineTree({}));',
    factory: 'export const tree = make();',
    renamed: "import { defineTree as define } from '@treestate/core'; export default define({});",
    namespace: "import * as core from '@treestate/core'; export const a = core.defineTree({});",
    index: "import { build } from '../lib'; export const a = build();",
    late: 'export let a; a = make();',
    destructured: 'export const { a } = { a: make() };',
    member: 'const all = { a: make() }; export const a = all.a satisfies Door;',
    stored: "const all = new Map(); all.set('a', make()); export const a = all.get('a');",
    wrapped: 'export const a = Object.freeze(wrap(make()));',
    callback: 'export const a = wrap(() => { return make(); });',
    passed: 'export const a = wrap(make);',
    curried: "import { define } from '../lib/door'; export const a = define({});",
    holder: 'export const feature = { tree: make() };',
    instance: 'class Feature { tree = make(); } export const a = new Feature();',
    awaited: "export const a = (await import('../lib/door')).make();",
    installed: "import { ready } from 'trees'; export const a = ready();",
  };
  const WITHOUT = {
    entry: 'createMachine(door).start(); document.body.append(<p />);',
    script: 'process.exit(0);',
    server: 'export const server = createServer((_, res) => res.end(door.id));',
    app: 'function build() { const app = wrap({}); app.get(() => door); return app; } export default build();',
    router: 'export const router = wrap({ routes: [{ load: () => createMachine(door) }] });',
    component:
      'export const View = wrap(() => <p>{door.id}</p>); export default function Page() { return door; }',
    store: 'export const machine = createMachine(door);',
    options:
      "import { persist } from '@treestate/core/persist'; export default { ...persist(door, { key: location.host }) };",
    index: 'export { door };',
    types: 'export type { Door }; export const none: Door | undefined = undefined;',
    constants: 'export const title = `${door.id}`, list = [door];',
  };
  const files = (folder: string, table: Record<string, string>, first = '') =>
    Object.entries(table).map(([name, code]) => [`${folder}/${name}.tsx`, HEAD + first + code]);

  const { treestate } = createProject({
    ...Object.fromEntries([
      ...files('with', WITH_TREE),
      ...files('without', WITHOUT, "console.log('RAN');"),
    ]),
    'with/common.cjs':
      "const { defineTree } = require('@treestate/core'); module.exports = defineTree({});",
    'lib/door.ts': `${moduleOf({ door: '{}' })}export type Door = typeof door;
      export const define = defineTree<{}>();
      export function make() { return defineTree({}); }`,
    'lib/index.ts': "export * from './again';",
    'lib/again.ts': "export * from './index'; export { make as build } from './door';",
    'node_modules/wrap/index.js': "exports.wrap = (it) => (typeof it === 'function' ? it() : it);",
    'node_modules/trees/package.json': '{ "peerDependencies": { "@treestate/core": "*" } }',
    'node_modules/trees/index.js':
      "exports.ready = () => require('@treestate/core').defineTree({});",
  });

  let run: Run;
  beforeAll(() => void (run = treestate('check', 'with', 'without', 'lib/door.ts', '--json')));

  test('every module with a tree is, however it comes by it', () => {
    const names = Object.keys(WITH_TREE).map((name) => `with/${name}.tsx`);
    expect(Object.keys(idsOf(run))).toEqual([
      ...[...names, 'with/common.cjs'].sort(),
      'lib/door.ts',
    ]);
  });

  test('so is one that passes on a tree from outside the folder', () => {
    expect(treestate('check', 'without/s*re.tsx').out).toContain('store.tsx: machine: ok');
  });

  test('no other is', () => {
    expect(run).toMatchObject({ code: 0, err: expect.not.stringContaining('RAN') });
    const names = Object.keys(WITHOUT).map((name) => `without/${name}.tsx`);
    expect(JSON.parse(run.out).passedOver).toEqual(names.sort());
  });
});

describe('a file that fails', () => {
  const { folder, treestate, start } = createProject({
    'src/a.ts': moduleOf({ first: '{ states: { stuck: {}, lost: { final: true } } }' }),
    'src/b-exits.ts': `${tree}process.exit(0);`,
    'src/c-hangs.ts': `${tree}await new Promise(() => {});`,
    'src/d-rejects.ts': `${tree}Promise.reject(new Error('late'));`,
    'src/e-throws.ts': `${tree}throw new Error('no database');`,
    'src/f-imports.ts': `import './e-throws';${tree}`,
    'src/g-broken.ts': `${tree}export const = ;`,
    'src/z.ts': `export { first } from './a';${moduleOf({ last: '{}' })}`,
    'loops/a.ts': `${tree}for (;;);`,
    'loops/b.ts': tree,
    'blame/a.ts': `${tree}globalThis.trap = () => setImmediate(() => { throw new Error('of a'); });`,
    'blame/b.ts': `${tree}globalThis.trap?.();`,
    'plain.ts': 'export const n = 1;',
  });

  test('is reported, and the others are checked, each tree once', () => {
    const { code, out, err } = treestate('check', 'src');
    expect(code).toBe(2);
    expect(out).toMatch(/^src\/a\.ts: first\n[^]*\nsrc\/z\.ts: last: ok\n/);
    expect(out).toContain('2 problems and 0 unknowns in 2 trees. 6 files failed.');
    expect(err).toMatch(
      /b-exits.*\n.*ended the process[^]*c-hangs.*\n.*never finished[^]*d-rejects.*\n.*late/,
    );
    expect(err).toMatch(/e-throws.*\n.*database[^]*f-imports.*\n.*database[^]*g-broken.*\nSyntax/);
  });

  test('is stopped after --timeout', () => {
    const { out, err } = treestate('check', 'loops', '--timeout', '6');
    expect(err).toMatch(/loops\/a\.ts\.\n.*after 6 s/);
    expect(out).toContain('loops/b.ts: tree: ok');
  });

  test('is named as the one that a long run waits for', async () => {
    const { out } = await start('check', 'loops').until('Loading 1/2 loops/a.ts\n');
    expect(out).toBe('');
  });

  test("is not blamed for another module's error", () => {
    expect(treestate('check', 'blame').out).toContain('blame/b.ts: tree: ok');
  });

  test('keeps --out from being written', () => {
    expect(treestate('diagram', 'src/{a,e-throws}.ts', '-o', 'all.txt').code).toBe(2);
    expect(existsSync(join(folder, 'all.txt'))).toBe(false);
  });

  test('may be a named one that has no tree', () => {
    expect(treestate('check', 'plain.ts', 'loops/b.ts')).toEqual({
      code: 2,
      out: expect.stringContaining('loops/b.ts: tree: ok'),
      err: expect.stringMatching(/plain\.ts exports no tree.*quote the glob/),
    });
  });
});
