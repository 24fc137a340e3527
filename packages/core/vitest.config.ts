import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  // Tests import the package by name, as users do, but run its source: they need no build.
  resolve: {
    alias: [
      { find: /^@treestate\/core$/, replacement: source('index.ts') },
      { find: /^@treestate\/core\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // For the tests that check what the garbage collector can take.
    execArgv: ['--expose-gc'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
