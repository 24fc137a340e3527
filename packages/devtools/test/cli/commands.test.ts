import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, moduleOf, PACKAGE } from './project.js';

const lamp =
  "{ id: 'light', states: { off: { on: { flip: 'on' } }, on: { on: { flip: 'off' } } } }";
const links = Array.from({ length: 3000 }, (_, at) => `s${at}: { on: { next: 's${at + 1}' } }`);

const { folder, treestate } = createProject({
  'lamp.ts': `${moduleOf({ lamp })}export default lamp as unknown;`,
  'two.ts': moduleOf({ lamp, bell: '{}' }),
  'room.ts': moduleOf({ lamp, room: "{ id: 'room', machine: nested(lamp) }" }),
  'faulty.ts': moduleOf({ faulty: '{ states: { stuck: {}, lost: { final: true } } }' }),
  'vague.ts': moduleOf({
    vague: '{ states: { a: { on: { go: () => {} } }, b: { final: true } } }',
  }),
  'long.ts': moduleOf({ long: `{ states: { ${links.join()}, s3000: {} } }` }),
  'noisy.ts': `${moduleOf({ lamp })}console.log('hello'); setInterval(() => {}, 1000);`,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./*"] } } }',
  'my app/running.tsx': `
    import { createMachine } from '@treestate/core';
    import { lamp } from '~/lamp.js';
    export const machine = createMachine(lamp);`,
});

const LAMP = '○ light\n├─ ○ off (initial)\n│      flip → on\n└─ ○ on\n       flip → off\n';

describe('diagram', () => {
  test('prints text by default, once for a tree with two names', () => {
    expect(treestate('diagram', 'lamp.ts')).toEqual({ code: 0, out: LAMP, err: '' });
  });

  test.each([
    ['dot', /^digraph \{[^]*flip/],
    ['mermaid', /^stateDiagram-v2[^]*flip/],
    ['svg', /^<svg[^]*flip/],
  ])('prints %s', (format, pattern) => {
    const run = treestate('diagram', 'lamp.ts', '--format', format);
    expect(run).toEqual({ code: 0, out: expect.stringMatching(pattern), err: '' });
  });

  test('draws nested machines in SVG when asked to', () => {
    const image = (...flags: string[]) =>
      treestate('diagram', 'room.ts', '-t', 'room', '-f', 'svg', ...flags).out;
    expect(image()).not.toContain('flip');
    expect(image('--nested')).toContain('flip');
  });

  test('writes a file in the format of its ending', () => {
    expect(treestate('diagram', 'lamp.ts', '-o', 'out/lamp.mmd')).toMatchObject({
      code: 0,
      out: '',
    });
    expect(readFileSync(join(folder, 'out/lamp.mmd'), 'utf8')).toMatch(/^stateDiagram-v2/);
  });

  test('writes a file of any ending once the format is given', () => {
    expect(treestate('diagram', 'lamp.ts', '-o', 'lamp.snap', '-f', 'text').code).toBe(0);
    expect(readFileSync(join(folder, 'lamp.snap'), 'utf8')).toBe(LAMP);
  });

  test('prints every tree, or the one chosen by export name or id', () => {
    expect(treestate('diagram', 'two.ts').out).toMatch(/○ root/);
    for (const name of ['lamp', 'light'])
      expect(treestate('diagram', 'two.ts', '-t', name).out).toBe(LAMP);
  });

  test('asks which tree for a format that holds one, unless one nests the others', () => {
    expect(treestate('diagram', 'two.ts', '-f', 'svg')).toMatchObject({
      code: 2,
      err: expect.stringContaining('--tree'),
    });
    expect(treestate('diagram', 'room.ts', '-f', 'mermaid').out).toContain('"room"');
  });

  test("finds a machine's tree, through tsconfig's path aliases", () => {
    expect(treestate('diagram', 'my app/running.tsx')).toEqual({ code: 0, out: LAMP, err: '' });
  });

  test("keeps a module's own output apart, and ends despite its timers", () => {
    expect(treestate('diagram', 'noisy.ts')).toEqual({ code: 0, out: LAMP, err: 'hello\n' });
  });

  test('gets all of a long diagram through a pipe', () => {
    expect(treestate('diagram', 'long.ts').out.endsWith('└─ ○ s3000\n')).toBe(true);
  });
});

describe('check', () => {
  test('exits with 0 for a sound tree', () => {
    const out = 'lamp.ts: lamp: ok\n\n0 problems and 0 unknowns in 1 tree.\n';
    expect(treestate('check', 'lamp.ts')).toEqual({ code: 0, out, err: '' });
  });

  test('exits with 1 if any file has problems, and lists them', () => {
    const { code, out } = treestate('check', 'faulty.ts', 'lamp.ts');
    expect(code).toBe(1);
    expect(out).toMatch(/faulty\n.*dead-end +"stuck".*\n.*unreachable +"lost"[^]*2 problems/);
  });

  test('fails on what it cannot know only with --strict', () => {
    const lenient = treestate('check', 'vague.ts');
    expect(lenient).toMatchObject({ code: 0, out: expect.stringContaining('go in "a"') });
    expect(treestate('check', 'vague.ts', '--strict')).toEqual({ ...lenient, code: 1 });
  });
});

test('--help and --version need no command', () => {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  expect(treestate('--version')).toEqual({ code: 0, out: `${version}\n`, err: '' });
  expect(treestate('--help')).toMatchObject({
    code: 0,
    out: expect.stringContaining('Exit codes'),
  });
});
