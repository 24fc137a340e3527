import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, idsOf, showing } from './project.js';

const config = (paths: string, rest: object = {}) =>
  JSON.stringify({ compilerOptions: { paths: { '@/*': [paths] } }, ...rest });
const user = showing("import { where } from '@/where';", 'where');
const where = (name: string) => `export const where = '${name}';`;

const { folder, treestate } = createProject({
  'vite/tsconfig.json': `{ // A solution.
    "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" },] }`,
  'vite/tsconfig.app.json': config('./src/*', { include: ['src'] }),
  'vite/tsconfig.node.json': config('./server/*', { include: ['server'] }),
  'vite/src/where.ts': where('app'),
  'vite/src/tree.ts': user,
  'vite/src/plain.js': user,
  'vite/src/Tree.vue': `<script lang="ts">${user}</script>`,
  'vite/server/where.ts': where('server'),
  'vite/server/tree.ts': user,

  'next/tsconfig.json': config('./*', { include: ['**/*.ts'], exclude: ['node_modules'] }),
  'next/where.ts': where('next'),
  'next/app/(shop)/[id]/tree.ts': user,

  'js/jsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }',
  'js/src/lib/where.js': where('base'),
  'js/src/tree.js': showing("import { where } from 'lib/where';", 'where'),

  'mono/tsconfig.base.json': config('./shared/*'),
  'mono/shared/where.ts': where('shared'),
  'mono/web/tsconfig.json': '{ "extends": "../tsconfig.base.json" }',
  'mono/web/tree.ts': showing(
    "import { where } from '@/where'; import { own } from 'ui';",
    '[where, own]',
  ),
  'mono/ui/package.json': '{ "name": "ui", "exports": "./src/index.ts" }',
  'mono/ui/tsconfig.json': config('./src/*'),
  'mono/ui/src/index.ts': "export { where as own } from '@/where';",
  'mono/ui/src/where.ts': where('ui'),

  'circle/tsconfig.json':
    '{ "files": [], "references": [{ "path": "./configs" }, { "path": "./absent" }] }',
  'circle/configs/tsconfig.json': config('../src/*', {
    include: ['../src'],
    references: [{ path: '..' }],
  }),
  'circle/src/where.ts': where('circle'),
  'circle/src/tree.ts': user,

  'wide/tsconfig.json': '\ufeff{ "extends": "./base.json" }',
  'wide/base.json': Buffer.from(`\ufeff${config('./*')}`, 'utf16le'),
  'wide/where.ts': where('wide'),
  'wide/tree.ts': user,

  'broken/tsconfig.json': '{ "extends": "./.nuxt/tsconfig.json" }',
  'broken/tree.ts': user,
  'broken/free.ts': showing('', "'free'"),
});
symlinkSync(join(folder, 'mono/ui'), join(folder, 'node_modules/ui'), 'junction');

let ids: Record<string, string>;
beforeAll(() => void (ids = idsOf(treestate('check', '.', '--json'))));

test.each([
  ['vite/src/tree.ts', 'app'],
  ['vite/src/plain.js', 'app'],
  ['vite/src/Tree.vue', 'app'],
  ['vite/server/tree.ts', 'server'],
  ['next/app/(shop)/[id]/tree.ts', 'next'],
  ['js/src/tree.js', 'base'],
  ['mono/web/tree.ts', 'shared,ui'],
  ['circle/src/tree.ts', 'circle'],
  ['wide/tree.ts', 'wide'],
])('%s follows the paths of its own config', (file, id) => {
  expect(ids[file]).toBe(id);
});

test('a config that cannot be read is named, and fails only a module that needs it', () => {
  expect(ids['broken/tree.ts']).toMatch(/"@\/where".*\nbroken\/tsconfig\.json could not.*\.nuxt/);
  expect(ids['broken/free.ts']).toBe('free');
});

test('a glob may start in folders whose names look like patterns', () => {
  expect(treestate('diagram', 'next/app/(shop)/[id]/*.ts').out).toBe('○ next\n');
});
