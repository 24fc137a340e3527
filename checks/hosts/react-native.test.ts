import { beforeAll, expect, test } from 'vitest';
import { entryPointsOf, jestTestOf } from './harness/entry-points.js';
import { type Host, installHost } from './harness/host.js';
import { runJest } from './harness/jest.js';

const packages = ['core', 'react', 'devtools'];
const names = entryPointsOf(packages);
const folder = { linux: 'linux64-bin', darwin: 'osx-bin' }[process.platform as string];

let host: Host;
beforeAll(async () => {
  host = await installHost('react-native', { packages });
  host.write('test/entry-points.test.js', jestTestOf(names));
  host.write('hermes/entry-points.js', names.map((name) => `import '${name}';`).join('\n'));
});

test('a Metro bundle of every entry point runs on Hermes', async () => {
  await host.run(
    'metro',
    'build',
    'hermes/index.js',
    '--platform=android',
    '--out=bundle.js',
    '--max-workers=1',
  );
  const { stdout } = await host.run(
    `node_modules/hermes-engine-cli/${folder}/hermes`,
    '-w',
    'bundle.js',
  );

  expect(stdout).toMatch(/^\{.+\}$/);
  expect(JSON.parse(stdout)).toEqual({
    timersAndTasks: 7,
    signals: [true, 'AbortError'],
    errors: [true, 'UNKNOWN_STATE', true],
    nestedMachines: ['a dark', 'b lit'],
    iteration: [1, 2],
    saves: [['é'], 5, 'TypeError: no'],
    storage: 'lit',
    exploration: ['loading', 'ready'],
    builder: ['on'],
    lifecycle: 'started',
    logger: true,
    hooks: 'lit',
    oneCopy: true,
  });
});

test("the tests pass under React Native's preset for Jest", async () => {
  expect(await runJest(host)).toEqual(
    expect.arrayContaining([
      ...names.map((name) => `${name} loads`),
      'a press lights the lamp for a minute, across a restart',
    ]),
  );
});
