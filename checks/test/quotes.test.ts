import { expect, test } from 'vitest';
import { pages, quotesOf } from '../src/pages.js';
import { read } from '../src/workspace.js';

const withoutIndents = (code: string): string => code.replace(/^\s+/gm, '');

const quotes = pages.flatMap((page) => quotesOf(page).map((each) => ({ ...each, ...page })));

test.for(quotes)('$path shows $file as it is', ({ file, code }) => {
  expect(file).toMatch(/^hosts\//);
  expect(withoutIndents(read(file))).toContain(withoutIndents(code));
});

test('a block that names a file is found, whatever its language', () => {
  const text = '```html from=hosts/a.html\n<p>\n```\n\n```ts\nlet a;\n```';
  expect(quotesOf({ path: 'page.md', text })).toEqual([{ file: 'hosts/a.html', code: '<p>' }]);
});
