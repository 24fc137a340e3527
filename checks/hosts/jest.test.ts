import { beforeAll, describe, expect, test } from 'vitest';
import { entryPointsOf, jestTestOf } from './harness/entry-points.js';
import { type Host, installHost } from './harness/host.js';
import { IN_JSDOM, runJest } from './harness/jest.js';

const packages = ['core', 'react', 'vue', 'devtools'];
const names = entryPointsOf(packages);
const JEST_29 = { jest: '29.7.0', 'jest-environment-jsdom': '29.7.0', '@types/jest': '29.5.14' };

describe.for([
  { version: 29, versions: JEST_29 },
  { version: 30, versions: {} },
])('Jest $version', ({ version, versions }) => {
  let host: Host;
  beforeAll(async () => {
    host = await installHost('jest', { packages, versions, as: `jest-${version}` });
    host.write('test/entry-points.test.ts', jestTestOf(names));
    host.write('test/entry-points-dom.test.ts', IN_JSDOM + jestTestOf(names));
  });

  test('runs a test with no configuration, even of Babel', async () => {
    // Jest and Babel take their settings from the nearest package, which has none.
    expect(await runJest(host, '--config=plain/package.json')).toEqual(['a press lights the lamp']);
  });

  test.for([
    ['babel-jest', []],
    ['ts-jest', ['--preset=ts-jest']],
    ['next/jest', ['--config=next.jest.cjs', '--env=jsdom']],
  ] as const)('runs the tests with %s', async ([, args]) => {
    expect(await runJest(host, ...args, '--roots=test')).toEqual(
      expect.arrayContaining([...names.map((name) => `${name} loads`), 'a click leads to results']),
    );
  });

  test('runs them in jsdom, with timers that are faked before anything is loaded', async () => {
    const config = { testEnvironment: 'jsdom', fakeTimers: { enableGlobally: true } };
    const passed = await runJest(
      host,
      `--config=${JSON.stringify(config)}`,
      'search',
      'packages',
      'react',
    );
    expect(passed).toContain('explore reaches every state');
  });
});
