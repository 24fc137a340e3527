import { expect, onTestFinished, test } from 'vitest';
import { blocksOf } from '../src/pages.js';
import { Sandbox } from '../src/sandbox.js';

// The manual's checks are worth something only if they can fail.

const fence = (info: string, code: string): string => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

function open(text: string) {
  const blocks = blocksOf({ path: 'page.md', text });
  const sandbox = new Sandbox(blocks);
  onTestFinished(() => sandbox.remove());
  return { sandbox, last: blocks.at(-1)! };
}

function run(text: string): Promise<string> {
  const { sandbox, last } = open(text);
  return sandbox.run(last);
}

test('a type error is reported at its line in the page, in a Vue template too', async () => {
  const { sandbox } = open(
    fence('ts norun', "const a: number = '';") +
      fence('vue', '<script setup lang="ts"></script>\n<template>{{ missing }}</template>'),
  );
  expect(await sandbox.compile()).toEqual([
    expect.stringContaining('page.md/line-1.ts(2,7): error TS2322'),
    expect.stringContaining('page.md/line-5.vue(7,14): error TS2339'),
  ]);
});

test('true claims pass, about an earlier block too', async () => {
  const user = "import { a } from './a.js';\nconsole.log(a); // => [1]\na.length;\n// => 1";
  expect(await run(fence('ts file=a.ts', 'export const a = [1];') + fence('ts', user))).toBe('');
});

test.for([
  ['a false claim', '1 + 1; // => 3', '2 !== 3'],
  ['a claim that never runs', 'if (Math.PI < 3) {\n  1; // => 1\n}', 'Line 3 never ran'],
  ['a reported error', "console.error('oops');", 'oops'],
  ['a lost rejection', "void Promise.reject(new Error('oops'));", 'oops'],
  ['a failing test', "import { test } from 'vitest';\ntest('a', () => JSON.parse('{'));", 'FAIL'],
])('%s fails its block', async ([, code, report]) => {
  expect(await run(fence('ts', code!))).toContain(report);
});

test('a claim about a declaration is refused', async () => {
  await expect(run(fence('ts', 'const a = 1; // => 2'))).rejects.toThrow('must follow');
});

test.for(['js', 'ts no-run'])('a fence marked "%s" cannot slip past', (info) => {
  expect(() => blocksOf({ path: 'page.md', text: fence(info, '') })).toThrow('page.md:1');
});
