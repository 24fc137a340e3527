import { entryPoints, read } from '../../src/workspace.js';

const surface: Record<string, { values: string[] }> = JSON.parse(
  read('checks/public-surface.json'),
);

/** The entry points of some packages, such as `['core', 'react']`. */
export const entryPointsOf = (packages: readonly string[]): string[] =>
  entryPoints.map(({ name }) => name).filter((name) => packages.includes(name.split('/')[1]!));

/** A Jest test that imports each entry point, and expects every value that it promises. */
export const jestTestOf = (names: readonly string[]): string =>
  names
    .map(
      (name, at) => `
        import * as entry${at} from '${name}';
        test('${name} loads', () => {
          const names = Object.keys(entry${at}).filter((name) => name !== 'default');
          expect(names.sort()).toEqual(${JSON.stringify(surface[name]!.values)});
        });`,
    )
    .join('\n');

/**
 * A module that prints each entry point whose exports differ between `import` and `require`, and
 * then "checked". It is a CommonJS file, which every runtime and bundler lets use both.
 */
export const oneCopyCheckOf = (names: readonly string[]): string => `
  const compare = (name, required, imported) => {
    const keys = Object.keys(required);
    if (!keys.length || keys.some((key) => required[key] !== imported[key])) console.log(name);
  };
  (async () => {
    ${names.map((name) => `compare('${name}', require('${name}'), await import('${name}'));`).join('\n')}
    console.log('checked');
  })();`;
