import { beforeAll, expect, test } from 'vitest';
import { entryPointsOf, oneCopyCheckOf } from './harness/entry-points.js';
import { type Host, installHost } from './harness/host.js';

const packages = ['core', 'devtools'];

let host: Host;
beforeAll(async () => {
  host = await installHost('bun', { packages });
});

test('a program ends after toSvg', async () => {
  expect((await host.run('bun', 'draw.ts')).stdout).toMatch(/<svg.+dark.+<\/svg>/s);
});

test('a program ends after explore', async () => {
  expect((await host.run('bun', 'explore.ts')).stdout).toBe('loading ready');
});

test('import and require give one copy of every entry point', async () => {
  host.write('one-copy.cjs', oneCopyCheckOf(entryPointsOf(packages)));
  expect((await host.run('bun', 'one-copy.cjs')).stdout).toBe('checked');
});
