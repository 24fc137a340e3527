import { beforeAll, expect, test } from 'vitest';
import { createProject, idsOf, showing } from './project.js';

/** What is tried, the imports, an expression, and its value. */
const CASES: [string, string, string, string | RegExp][] = [
  ['styles', "import './a.css'; import './absent.scss'; import 'kit/kit.css';", '1', '1'],
  ['CSS modules', "import s, { b } from './a.module.css';", 's.a + b', 'ab'],
  ['CSS modules as a namespace', "import * as s from './a.module.css';", 's.card', 'card'],
  ['inline styles', "import css from './a.css?inline';", 'typeof css', 'string'],
  ['images', "import logo from './logo.png';", 'logo', '/logo.png'],
  ['the public folder', "import logo from '/vite.svg';", 'logo', '/vite.svg'],
  ['the root', "import { word } from '/word';", 'word', 'hi'],
  ['?raw', "import text from './note.md?raw';", 'text', 'héllo'],
  ['?raw of nothing', "import text from './absent.svg?raw';", 'text', /Cannot find/],
  ['?url', "import url from './throws.ts?url';", 'url', '/throws.ts'],
  ['?worker', "import Job from './throws.ts?worker';", 'typeof new Job()', 'object'],
  ['a Vue component', "import Only from './Only.vue';", 'typeof Only', 'object'],
  [
    "a Vue component's exports",
    "import C, { size } from './Both.vue';",
    'typeof C + size',
    'objecthi3',
  ],
  ['an error in a Vue file', "import { a } from './Bad.vue';", 'a', /bad\n.*Bad\.vue:3/],
  ['JSX', "import { icon } from './icon.js';", 'icon', 'react:b'],
  ['JSX in a .js file', "import { icon } from './plain-jsx.js';", 'icon', 'react:i'],
  ['jsxImportSource', "import { icon } from './preact/icon';", 'icon', 'preact:b'],
  ['jsxFactory', "import { icon } from './classic/icon';", 'icon', 'h:b'],
  ['server-only', "import 'server-only'; import 'client-only';", '1', '1'],
  [
    'next/font',
    "import { Inter } from 'next/font/google';",
    'typeof Inter({}).className',
    'string',
  ],
  ['virtual modules', "import { register } from 'virtual:pwa';", 'typeof register', 'function'],
  [
    'import.meta.env',
    'const { VITE_URL, SECRET, BASE_URL } = import.meta.env;',
    '[VITE_URL, SECRET, BASE_URL]',
    'local/api,,/',
  ],
  [
    'import.meta.hot',
    'if (import.meta.hot) import.meta.hot.accept();',
    "'import.meta.env'",
    'import.meta.env',
  ],
  [
    'import.meta.url',
    '',
    "import.meta.url.startsWith('file:') && __dirname === import.meta.dirname",
    'true',
  ],
  [
    'an eager import.meta.glob',
    "const all = import.meta.glob(['./parts/*.ts', '!**/b.ts'], { eager: true, import: 'n' });",
    'Object.entries(all)',
    './parts/a.ts,1',
  ],
  [
    'a lazy import.meta.glob',
    "const all = import.meta.glob('./parts/*.ts');",
    "(await all['./parts/b.ts']()).n",
    '2',
  ],
  ['JSON', "import data, { n } from './data.json' with { type: 'json' };", 'data.n + n', '8'],
  ['a folder', "import { n } from './parts/deep';", 'n', '3'],
  ['types imported as values', "import { Word } from './absent'; let a: Word;", '1', '1'],
  [
    'enums and decorators',
    'enum E { A = 5 } const d = (c: unknown) => c; @d class C {}',
    'E.A',
    '5',
  ],
  ['sloppy CommonJS', "import old, { n } from './old.cjs';", 'old.n + n', '16'],
  ['require', "const { word } = require('./word');", 'word', 'hi'],
  [
    'one engine, whether imported or required',
    "const core = require('@treestate/core');",
    'core.defineTree === defineTree',
    'true',
  ],
  ['a circle of imports', "import { ping } from './ping';", 'ping()', 'pong'],
  [
    'imports at once',
    "const [a, b] = await Promise.all([import('./slow'), import('./after')]);",
    'a.n + b.n',
    '3',
  ],
  ['a package that imports styles', "import { kit } from 'kit';", 'kit', 'kit'],
  [
    'a CommonJS package',
    "import styled, { extra } from 'compiled';",
    'styled() + styled.default() + extra',
    'aab',
  ],
  ['Web Storage', "localStorage.setItem('k', 'v');", "localStorage.getItem('k')", 'v'],
  ['the page', 'document.title;', '1', /document is not defined[^]*run in Node/],
  ['a missing package', "import 'absent';", '1', /Cannot find "absent".*\n.*install/],
  [
    'a broken import',
    "import './broken';",
    '1',
    /SyntaxError: Unexpected token\n +at broken\.ts:2:14$/,
  ],
];

const runtime = (name: string) => `exports.jsx = (type) => '${name}:' + type;`;

const { treestate } = createProject({
  ...Object.fromEntries(
    CASES.map(([, imports, value], at) => [`${at}.ts`, showing(imports, value)]),
  ),
  'package.json': '{ "type": "module" }',
  '.env': 'VITE_HOST=shared\nVITE_URL=${VITE_HOST}/api\nSECRET=1',
  '.env.local': 'VITE_HOST=local',
  'a.css': 'p { color: red }',
  'a.module.css': '.a { color: red }',
  'logo.png': Uint8Array.of(0x89, 0x50),
  'note.md': 'héllo',
  'data.json': '{ "n": 4 }',
  'word.ts': "export const word = 'hi';",
  'throws.ts': "throw new Error('ran');",
  'broken.ts': '\nexport const = ;',
  'Only.vue': '<script setup lang="ts">document.title = "";</script><template><p /></template>',
  'Both.vue': `<!-- <script>export const size = 0;</script> -->
    <script setup lang="ts" generic="T extends Array<string>">
    import { word } from './word';
    import './throws';
    defineProps<{ list: T }>();
    </script>
    <script lang="ts">export const size: string = word + 3;</script>`,
  'Bad.vue':
    "<template><p /></template>\n<script>\nthrow new Error('bad'); export const a = 1;\n</script>",
  'icon.tsx': 'export const icon = <b />;',
  'plain-jsx.js': 'export const icon = <i />;',
  'preact/tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "preact" } }',
  'preact/icon.tsx': 'export const icon = <b />;',
  'classic/tsconfig.json': '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }',
  'classic/icon.tsx': "const h = (type: string) => 'h:' + type; export const icon = <b />;",
  'parts/a.ts': 'export const n = 1;',
  'parts/b.ts': 'export const n = 2;',
  'parts/deep/index.ts': 'export const n = 3;',
  'old.cjs': 'if (!module.parent) process.exit(); total = 010; module.exports = { n: total };',
  'ping.js': "import { pong } from './pong.js'; export function ping() { return pong(); }",
  'pong.js': "import { ping } from './ping.js'; export const pong = () => ping && 'pong';",
  'slow.ts': 'await new Promise((go) => setImmediate(go)); export const n = 1;',
  'after.ts': "import { n as first } from './slow'; export const n = first + 1;",
  'node_modules/react/jsx-runtime.js': runtime('react'),
  'node_modules/preact/jsx-runtime.js': runtime('preact'),
  'node_modules/server-only/index.js': "throw new Error('only on a server');",
  'node_modules/kit/package.json': '{ "type": "module", "main": "index.js" }',
  'node_modules/kit/index.js': "import './kit.css'; export { kit } from './name';",
  'node_modules/kit/name.js': "export const kit = 'kit';",
  'node_modules/kit/kit.css': '',
  'node_modules/compiled/index.js':
    "Object.assign(exports, { __esModule: true, default: () => 'a', extra: 'b' });",
});

let ids: Record<string, string>;
beforeAll(() => {
  ids = idsOf(treestate('check', '--json', ...CASES.map((_, at) => `${at}.ts`)));
});

test.each(CASES.map(([name, , , value], at) => ({ name, value, at })))(
  'a module that uses $name',
  ({ value, at }) => {
    expect(ids[`${at}.ts`]).toEqual(value instanceof RegExp ? expect.stringMatching(value) : value);
  },
);
