import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    environment: 'jsdom',
    testTimeout: 60_000,
    // Lets Testing Library find `afterEach`, and unmount what a test has rendered.
    globals: true,
    setupFiles: ['../react/test/common/quiet-console.ts'],
  },
});
