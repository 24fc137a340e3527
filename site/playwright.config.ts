import { defineConfig } from '@playwright/test';
import { base } from '../scripts/playwright.js';

const PORT = 5393;
const baseURL = `http://127.0.0.1:${PORT}`;

export default defineConfig(base, {
  fullyParallel: true,
  workers: 2,
  use: { baseURL, viewport: { width: 1440, height: 900 } },
  webServer: {
    command: `sirv dist --host 127.0.0.1 --port ${PORT} --quiet`,
    url: baseURL,
    timeout: 120_000,
  },
});
