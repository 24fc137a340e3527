import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

const PORT = 5417;
const baseURL = `http://127.0.0.1:${PORT}`;

export default defineConfig({
  testDir: 'browser',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { baseURL, launchOptions, viewport: { width: 1400, height: 900 } },
  webServer: {
    command: `vite build browser/app && vite preview browser/app --port ${PORT}`,
    url: baseURL,
    timeout: 120_000,
  },
});
