// What every package's browser tests share.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => names.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** With no Chromium found, Playwright uses the one that it installs. */
export const executablePath = process.env.CHROMIUM_PATH ?? onPath;

/** Playwright's configuration. The waits are long, for machines that are slow or busy. */
export const base = {
  testDir: 'browser',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: /** @type {const} */ ('list'),
  use: {
    launchOptions: {
      executablePath,
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
    },
  },
};
