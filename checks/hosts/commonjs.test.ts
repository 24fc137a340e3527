import { beforeAll, describe, expect, test } from 'vitest';
import { read } from '../src/workspace.js';
import { entryPointsOf, oneCopyCheckOf } from './harness/entry-points.js';
import { type Host, installHost } from './harness/host.js';

const packages = ['core', 'react', 'vue', 'devtools'];
const names = entryPointsOf(packages);

let host: Host;
const node = async (...args: string[]): Promise<string> => (await host.run('node', ...args)).stdout;

beforeAll(async () => {
  host = await installHost('commonjs', { packages });
  for (const file of ['lamp.ts', 'library.ts', 'mistakes.ts', 'node.ts']) {
    host.write(file, read(`checks/install/app/${file}`));
  }
  host.write(
    'entry-points.ts',
    names.map((name, at) => `export * as e${at} from '${name}';`).join('\n'),
  );
  host.write('one-copy.cjs', oneCopyCheckOf(names));
});

test.for([
  { compiler: 'ts-5.4', module: 'commonjs', resolution: 'node10' },
  { compiler: 'ts-5.4', module: 'node16', resolution: 'node16' },
  { compiler: 'ts-6', module: 'node16', resolution: 'node16' },
  { compiler: 'ts-7', module: 'node16', resolution: 'node16' },
  { compiler: 'ts-7', module: 'nodenext', resolution: 'nodenext' },
])('$compiler compiles it under $resolution, and it runs', async (setup) => {
  const { compiler, module, resolution } = setup;
  const out = `out/${compiler}-${resolution}`;
  const hasEsModules = module !== 'commonjs';
  const config = {
    extends: './tsconfig.json',
    compilerOptions: { module, moduleResolution: resolution, outDir: out },
    include: hasEsModules ? ['*.ts', '*.mts'] : ['*.ts'],
  };
  host.write('tsconfig.test.json', JSON.stringify(config));
  expect(await node(`node_modules/${compiler}/bin/tsc`, '-p', 'tsconfig.test.json')).toBe('');

  expect(host.read(`${out}/node.js`)).toContain('require("@treestate/core")');
  expect(await node('--require', `./${out}/entry-points.js`, `${out}/node.js`)).toBe('40 dark');
  if (hasEsModules) expect(await node(`${out}/mixed.mjs`)).toBe('40');
});

describe('import and require give one copy', () => {
  test.for(['default', 'production'])('in Node, under the %s condition', async (condition) => {
    expect(await node(`--conditions=${condition}`, 'one-copy.cjs')).toBe('checked');
  });

  test('in a bundle', async () => {
    await host.run(
      'esbuild',
      'one-copy.cjs',
      '--bundle',
      '--platform=node',
      '--outfile=out/bundle.cjs',
    );
    expect(await node('out/bundle.cjs')).toBe('checked');
  });
});

describe('where Node cannot require an ES module', () => {
  const old = (code: string) =>
    node('--no-experimental-require-module', '--enable-source-maps', '--print', code);

  test('every entry point can be required', async () => {
    const code = `${JSON.stringify(names)}.every((name) => Object.keys(require(name)).length)`;
    expect(await old(code)).toBe('true');
  });

  test('the code is as strict as the ES modules that it was made from', async () => {
    // Only a function that is not strict has a `caller` of its own.
    const code = `${JSON.stringify(names)}.flatMap((name) => Object.values(require(name)))
      .filter((value) => Object.hasOwn(Object(value), 'caller')).length`;
    expect(await old(code)).toBe('0');
  });

  test('a stack trace leads to the line in the sources that made the error', async () => {
    const stack = await old(
      `try { require('@treestate/core/testing').createTestClock().advance(-1) } catch (e) { e.stack }`,
    );
    const [, file, line] = /(node_modules\/@treestate\/.+?):(\d+):/.exec(stack)!;
    expect(file).toBe('node_modules/@treestate/core/src/testing/test-clock.ts');
    expect(host.read(file!).split('\n')[Number(line) - 1]).toContain('new TreeStateError(');
  });
});
