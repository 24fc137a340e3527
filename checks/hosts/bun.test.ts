import { beforeAll, expect, test } from 'vitest';
import { type Host, installHost } from './harness/host.js';

let host: Host;
beforeAll(async () => {
  host = await installHost('bun', { packages: ['core', 'devtools'] });
});

test('a program ends after toSvg', async () => {
  expect((await host.run('bun', 'draw.ts')).stdout).toMatch(/<svg.+dark.+<\/svg>/s);
});
