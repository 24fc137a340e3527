import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.js';

export default defineConfig({
  testDir: 'browser',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { launchOptions },
});
