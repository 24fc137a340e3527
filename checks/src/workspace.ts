import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Reads a file by its path from the root of the repository. */
export const read = (path: string): string => readFileSync(join(root, path), 'utf8');

export const exists = (path: string): boolean => existsSync(join(root, path));

/** The folders of the published packages. */
export const packages = readdirSync(join(root, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((folder) => exists(`${folder}/package.json`));

export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();
}

/** Everything that users can import, with the file that declares its types. */
export const entryPoints: { name: string; types: string }[] = packages.flatMap((folder) => {
  const { name, exports } = JSON.parse(read(`${folder}/package.json`));
  return Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
    types ? [{ name: name + path.slice(1), types: join(root, folder, types) }] : [],
  );
});
