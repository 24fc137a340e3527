import { afterAll, beforeAll, expect, test } from 'vitest';
import { blocksOf, pages } from '../src/pages.js';
import { Sandbox } from '../src/sandbox.js';

const blocks = pages.flatMap(blocksOf);
let sandbox: Sandbox;

beforeAll(() => void (sandbox = new Sandbox(blocks)));
afterAll(() => sandbox.remove());

test('every code block compiles', { timeout: 300_000 }, async () => {
  expect((await sandbox.compile()).join('\n')).toBe('');
});

test.for(blocks.filter((block) => block.runs))(
  '$page line $line runs, and gives the values that it shows',
  async (block) => expect(await sandbox.run(block)).toBe(''),
);
