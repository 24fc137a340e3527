import { realpathSync, statSync } from 'node:fs';
import { isFolder } from './source/paths.js';

/**
 * Keeps the command in its folder. A process stays with the folder that it started in, and not with
 * its path, so it would never see one that a checkout has removed and made again.
 */
export class WorkingFolder {
  readonly #home = process.cwd();
  #path = this.#home;
  /** It has been removed, and there is none in its place yet. */
  isGone = false;

  /** Goes to the folder at the first path or, if there is none, follows a rename. Says what happened. */
  follow(): string | undefined {
    const was = this.#path;
    try {
      const path = isFolder(this.#home) ? this.#home : realpathSync.native('.');
      if (path === was && !this.isGone && identityOf(path) === identityOf('.')) return undefined;
      process.chdir(path);
      this.#path = process.cwd();
    } catch {
      if (this.isGone) return undefined;
      this.isGone = true;
      return `The folder ${was} is gone. Waiting for it to come back.`;
    }
    this.isGone = false;
    return this.#path === was
      ? `The folder ${was} was made again.`
      : `Going on in ${this.#path}, in place of ${was}.`;
  }
}

function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev} ${ino}`;
}
