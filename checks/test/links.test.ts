import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, linksOf, pages } from '../src/pages.js';
import { exists, read } from '../src/workspace.js';

function leadsSomewhere(from: string, link: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? posix.join(posix.dirname(from), file) : from;
  if (!exists(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(read(target)).includes(anchor);
}

test.for(pages)('the relative links of $path lead to a file and a heading', ({ path, text }) => {
  const relative = linksOf(text).filter((link) => !/^[a-z]+:/.test(link));
  expect(relative.filter((link) => !leadsSomewhere(path, link))).toEqual([]);
});
