import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's root. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** What VitePress takes for the site's source. */
export const staged = join(root, 'site/.staged');

export const read = (path: string): string =>
  readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

/** The files below a folder, by their paths from it. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|dist|test-results|\..*)$/.test(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : entry.name,
    )
    .sort();
}

/** The staged files, by path. */
export type Files = Map<string, string | Uint8Array>;

/** Makes the staged folder hold just these. It touches only what differs, so only that is reloaded. */
export function writeStaged(files: Files): void {
  mkdirSync(staged, { recursive: true });
  for (const path of filesIn(staged)) if (!files.has(path)) rmSync(join(staged, path));
  for (const [path, content] of files) {
    const file = join(staged, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
