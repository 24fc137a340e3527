import { defineConfig } from 'vitest/config';

const shared = {
  environment: 'jsdom',
  testTimeout: 60_000,
  setupFiles: ['test/common/quiet-console.ts', 'test/support/clean-up.ts'],
};

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'React 19', include: ['test/*.test.{ts,tsx}'] } },
      {
        resolve: { alias: { react: 'react-18', 'react-dom': 'react-dom-18' } },
        test: {
          ...shared,
          name: 'React 18',
          include: ['test/*.test.tsx'],
          exclude: ['test/activity.test.tsx'],
          setupFiles: ['test/support/require-react-18.ts', ...shared.setupFiles],
        },
      },
    ],
  },
});
