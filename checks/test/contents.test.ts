import { expect, test } from 'vitest';
import { contents } from '../../site/contents.js';
import { filesIn } from '../src/workspace.js';

test('site/contents.ts lists every page of the manual, once', () => {
  const listed = contents.flatMap(({ pages }) => Object.keys(pages)).map((path) => `docs/${path}`);
  expect(listed.sort()).toEqual(filesIn('docs', '.md'));
});
