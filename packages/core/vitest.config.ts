import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** Tests import the package by name, as users do. This says which folder that stands for. */
function importingFrom(folder: string, ending: string) {
  const index = (entry: string): string =>
    fileURLToPath(new URL(`${folder}/${entry}index.${ending}`, import.meta.url));
  return {
    alias: [
      { find: /^@treestate\/core$/, replacement: index('') },
      { find: /^@treestate\/core\/(\w+)$/, replacement: index('$1/') },
    ],
  };
}

export default defineConfig({
  test: {
    // For the tests that check what the garbage collector can take.
    execArgv: ['--expose-gc'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        resolve: importingFrom('src', 'ts'),
        test: { name: 'source', include: ['test/**/*.test.ts'], exclude: ['test/production'] },
      },
      {
        // The build renames and rewrites the engine, so the engine's tests run on its output too.
        extends: true,
        resolve: importingFrom('dist/production', 'js'),
        test: {
          name: 'production',
          include: ['test/{engine,production}/*.test.ts', 'test/properties/real-life.test.ts'],
          // These read sentences that the build drops.
          exclude: ['**/{hints,definition-errors}.test.ts'],
        },
      },
    ],
  },
});
