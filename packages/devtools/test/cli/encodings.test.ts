import { beforeAll, expect, test } from 'vitest';
import { createProject, idsOf, showing } from './project.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const READABLE = {
  'utf8-mark': (text: string) => `\ufeff${text}`,
  utf16le: utf16,
  'utf16le-mark': (text: string) => utf16(`\ufeff${text}`),
  utf16be: (text: string) => utf16(text).swap16(),
  'utf16be-mark': (text: string) => utf16(`\ufeff${text}`).swap16(),
};

const tree = showing('', "'fermé'");
const word = "\nexport default 'fermé';";
const importing = (file: string) => showing(`import word from './${file}';`, 'word');

const { treestate, write } = createProject({
  'legacy/tree.ts': latin1(tree),
  'legacy/word.js': latin1(word),
  'legacy/of-js.ts': importing('word.js'),
  'legacy/word.json': latin1('"fermé"'),
  'legacy/of-json.ts': importing('word.json'),
  'legacy/comment.ts': latin1(showing('// © Société', "'plain'")),
  'legacy/Template.vue': latin1(`<template>é</template><script>${showing('', "'plain'")}</script>`),
  'utf32.ts': Buffer.from(Uint32Array.from(`\ufeff${tree}`, (char) => char.charCodeAt(0)).buffer),
  'replacement.ts': showing('', "'\ufffd'"),
});
for (const [name, encode] of Object.entries(READABLE)) {
  write({
    [`${name}/tree.ts`]: encode(tree),
    [`${name}/word.js`]: encode(word),
    [`${name}/of-js.ts`]: importing('word.js'),
    [`${name}/word.json`]: encode('"fermé"'),
    [`${name}/of-json.ts`]: importing('word.json'),
  });
}

let ids: Record<string, string>;
beforeAll(() => void (ids = idsOf(treestate('check', '.', '--json'))));

test.each(Object.keys(READABLE))('%s is read, in imported files too', (name) => {
  const read = ['tree', 'of-js', 'of-json'].map((file) => ids[`${name}/${file}.ts`]);
  expect(read).toEqual(['fermé', 'fermé', 'fermé']);
});

test.each([
  ['tree.ts', 'tree.ts:3'],
  ['of-js.ts', 'word.js:2'],
  ['of-json.ts', 'word.json:1'],
])('a legacy code page fails %s, and names the line', (file, place) => {
  expect(ids[`legacy/${file}`]).toContain(`legacy/${place} is not valid UTF-8`);
});

test('a legacy code page does no harm in a comment or a template', () => {
  expect([ids['legacy/comment.ts'], ids['legacy/Template.vue']]).toEqual(['plain', 'plain']);
});

test('a legacy file with no tree is passed over', () => {
  expect(ids).not.toHaveProperty(['legacy/word.js']);
});

test('UTF-32 is refused by name', () => {
  expect(ids['utf32.ts']).toContain('is in UTF-32');
});

test('a replacement character that was written is no fault', () => {
  expect(ids['replacement.ts']).toBe('\ufffd');
});
