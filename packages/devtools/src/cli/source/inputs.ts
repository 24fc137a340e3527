import { statSync } from 'node:fs';

/** Told of each path before it is read, or when it was looked for in vain. */
export type OnInput = (path: string) => void;

/** A text that differs once the file has been written, made, removed or replaced. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  } catch {
    return 'missing';
  }
}

/** The files that a run depends on, each as it was when the run first looked at it. */
export class Inputs {
  readonly #stamps = new Map<string, string>();

  readonly add = (path: string, stamp?: string): void => {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stamp ?? stampOf(path));
  };

  get paths(): string[] {
    return [...this.#stamps.keys()];
  }

  /** The first file that has changed since. */
  changed(): string | undefined {
    for (const [path, stamp] of this.#stamps) if (stampOf(path) !== stamp) return path;
    return undefined;
  }
}
