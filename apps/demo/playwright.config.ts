import { defineConfig } from '@playwright/test';
import { base } from '../../scripts/playwright.js';

// Not Vite's usual port, so that the tests can run while the demo does.
const PORT = '5391';
const baseURL = `http://127.0.0.1:${PORT}`;

export default defineConfig(base, {
  // Narrow enough for the inspector to start closed, except in its own tests.
  use: { baseURL, viewport: { width: 1100, height: 800 } },
  webServer: { command: 'vite', env: { PORT }, url: baseURL, timeout: 120_000 },
});
