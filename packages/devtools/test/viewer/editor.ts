import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Editor {
  readonly env: { readonly LAUNCH_EDITOR: string };
  /** The arguments of each time that it was started. */
  opened(): string[];
}

/** A program that only writes down what it is asked to open. */
export function createEditor(folder: string): Editor {
  const path = join(folder, 'editor');
  writeFileSync(path, `#!/bin/sh\necho "$@" >> "$0.log"\n`);
  writeFileSync(`${path}.log`, '');
  chmodSync(path, 0o755);
  return {
    env: { LAUNCH_EDITOR: path },
    opened: () => readFileSync(`${path}.log`, 'utf8').split('\n').filter(Boolean),
  };
}
