import { defineConfig } from '@playwright/test';
import { base } from '../../scripts/playwright.js';

const PORT = 5417;
const baseURL = `http://127.0.0.1:${PORT}`;

export default defineConfig(base, {
  // Timings vary with the machine, so they are printed on request and never asserted.
  testMatch: process.env.MEASURE ? 'measure.ts' : '*.spec.ts',
  use: { baseURL, viewport: { width: 1400, height: 900 } },
  webServer: {
    command: `vite build browser/app && vite preview browser/app --port ${PORT}`,
    url: baseURL,
    timeout: 120_000,
  },
});
