import { join } from 'node:path';
import { expect, test } from 'vitest';
import { relink } from '../../scripts/links.js';
import { deadLinksOf } from '../src/links.js';
import { pages } from '../src/pages.js';
import { root } from '../src/workspace.js';

test.for(pages)('the relative links of $path lead to a file and a heading', ({ path }) => {
  expect(deadLinksOf(join(root, path))).toEqual([]);
});

const moved = (text: string): string =>
  relink('docs/a.md', text, (target) => (target.startsWith('docs/') ? `/${target}` : undefined));

test.for([
  ['[b](b.md#c "B") ![d](images/d.png)', '[b](/docs/b.md#c "B") ![d](/docs/images/d.png)'],
  ['[`list[0]` and\nmore](b.md)', '[`list[0]` and\nmore](/docs/b.md)'],
  ['[`bench`](../bench)', '`bench` (in the repository)'],
  ['[b]: b.md', '[b]: /docs/b.md'],
  ['[the server](../examples/server/)', 'the server (`examples/server` in the repository)'],
])('in a page that is moved, %j becomes %j', ([before, after]) => {
  expect(moved(before!)).toBe(after);
});

test.for([
  '[here](#top) [there](https://example.com/b.md)',
  '`handlers[type](message)`',
  '- item\n\n  ```ts\n  const text = `a`;\n\n  handlers[type](message);\n  ```',
])('in a page that is moved, %j stays as it is', (text) => {
  expect(moved(text)).toBe(text);
});
