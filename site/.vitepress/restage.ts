import { execFile } from 'node:child_process';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import type { Plugin } from 'vitepress';

/** While the site is served, stages it again whenever one of its sources changes. */
export function restage(site: string): Plugin {
  const sources = ['../docs', 'pages', 'playground'].map((folder) => join(site, folder));
  const stage = () =>
    promisify(execFile)(
      process.execPath,
      ['node_modules/jiti/lib/jiti-cli.mjs', 'build/stage.ts'],
      { cwd: site },
    );

  return {
    name: 'restage',
    configureServer({ watcher, config }) {
      let queue: Promise<unknown> = Promise.resolve();
      let isWaiting = false;
      watcher.add(sources).on('all', (_event, path) => {
        if (isWaiting || !sources.some((folder) => path.startsWith(folder + sep))) return;
        isWaiting = true;
        queue = queue
          .then(() => ((isWaiting = false), stage()))
          .catch((error) => config.logger.error(error.stderr));
      });
    },
  };
}
