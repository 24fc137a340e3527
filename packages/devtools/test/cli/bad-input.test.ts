import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, moduleOf, PACKAGE, runNode } from './project.js';

const { folder, treestate } = createProject({
  'good.ts': moduleOf({ good: '{}' }),
  'plain.ts': 'export const answer = 42;',
  'throws.ts': "\nthrow new RangeError('no \\x1b[2Jdatabase');",
  'broken.ts': 'export const = ;',
  'misspelt.ts': moduleOf({ tree: "{ states: { idle: { on: { go: 'idel' } } } }" }),
  'imports.ts': "import './absent.js';",
  'exits.ts': 'process.exit(0);',
  'hangs.ts': 'await new Promise(() => {}); export {};',
  'rejects.ts':
    "Promise.reject(new Error('late')); await new Promise((go) => setTimeout(go)); export {};",
  'notes.md': '',
  'empty.ts': '',
  'unbuilt/bin/treestate.mjs': readFileSync(join(PACKAGE, 'bin/treestate.js'), 'utf8'),
});

test.each([
  ['', /no command/],
  ['draw good.ts', /no command "draw"/],
  ['check', /needs a file/],
  ['diagram good.ts plain.ts', /one file/],
  ['diagram good.ts --colour', /no option "--colour"/],
  ['diagram good.ts --format', /--format/],
  ['diagram good.ts --format png', /no format "png"/],
  ['check good.ts --format svg', /check has no option --format/],
  ['diagram good.ts --tree other', /no tree "other".*good/],
  ['diagram good.ts --out good.ts', /source file/],
  ['diagram good.ts --out good.png', /no format ends in "\.png".*\.svg.*--format/],
  ['diagram good.ts --out notes.md', /no format ends in "\.md"/],
  ['diagram good.ts --out notes.md/x.txt', /could not write/],
  ['check good.ts absent.ts', /absent\.ts does not exist/],
  ['check unbuilt', /found no tree in unbuilt/],
  ['check src/**/*.ts', /no module matches "src\/\*\*\/\*\.ts"/],
  ['check good.ts !good.ts', /found no module/],
  ['check absent.ts --watch', /absent\.ts does not exist/],
  ['diagram good.ts --watch --format png', /no format "png"/],
  ['diagram good.ts --json', /diagram has no option --json/],
  ['diagram good.ts --out Good.vue --format text', /source file/],
  ['check good.ts --timeout soon', /--timeout takes a number/],
  ['check notes.md', /not a TypeScript or JavaScript module/],
  ['check plain.ts', /exports no tree.*answer/],
  [
    'check throws.ts',
    /could not load throws\.ts.*\nRangeError: no \\u001b\[2Jdatabase\n.*throws\.ts:2/,
  ],
  ['check empty.ts', /It exports nothing/],
  ['check broken.ts', /could not load[^]*broken\.ts:1/],
  ['check misspelt.ts', /"idel"[^]*misspelt\.ts:2/],
  ['check imports.ts', /absent\.js/],
  ['check exits.ts', /ended the process/],
  ['check hangs.ts', /never finished/],
  ['check rejects.ts', /uncaught error.*late/],
])('treestate %s exits with 2 and says why', (line, reason) => {
  const { code, out, err } = treestate(...line.split(' ').filter(Boolean));
  expect(err).toMatch(reason);
  expect(err).not.toMatch(/node_modules|node:internal/);
  expect({ code, out }).toEqual({ code: 2, out: '' });
});

test.each([
  ['chekc good.ts', 'check'],
  ['DIAGRAM good.ts', 'diagram'],
  ['check good.ts --stirct', '--strict'],
  ['check good.ts --JSON', '--json'],
  ['check good.ts -json', '--json'],
  ['check good.ts -W', '-w'],
  ['diagram good.ts --fromat=svg', '--format'],
  ['diagram good.ts --format SVG', 'svg'],
  ['check good.ts --tree Good', 'good'],
  ['check good.ts --tree goood', 'good'],
  ['draw good.ts', undefined],
  ['lint good.ts', undefined],
  ['check good.ts --fix', undefined],
  ['check good.ts -x', undefined],
  ['diagram good.ts --stirct', undefined],
  ['diagram good.ts --format png', undefined],
  ['check good.ts --tree door', undefined],
])('treestate %s has the hint %s', (line, meant) => {
  const { code, err } = treestate(...line.split(' '));
  expect([code, /Did you mean "(.*?)"/.exec(err)?.[1]]).toEqual([2, meant]);
});

test('before the package is built, the command says so', () => {
  expect(runNode(['unbuilt/bin/treestate.mjs', '--help'], folder)).toMatchObject({
    code: 2,
    err: expect.stringContaining('not built'),
  });
});
