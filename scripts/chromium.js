// Where the browser tests find Chromium, and how they start it.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const names = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => names.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Playwright's `launchOptions`. With no Chromium found, Playwright uses the one it installs. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM_PATH ?? onPath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
};
