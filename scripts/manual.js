// Puts the manual in core's package, and points every package's README at it.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { relink } from './links.js';

/**
 * `unpacked` is a folder like an installed `node_modules/@treestate`, with a folder for each package.
 * The other packages have core as a peer, so npm and pnpm both put it beside them.
 */
export function addManual(root, unpacked) {
  cpSync(join(root, 'docs'), join(unpacked, 'core/docs'), { recursive: true });
  const pages = readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`);
  const readmes = readdirSync(unpacked).map((name) => `packages/${name}/README.md`);

  for (const path of [...pages, ...readmes]) {
    const from = installedPathOf(path);
    const text = relink(path, readFileSync(join(root, path), 'utf8'), (target) => {
      const to = installedPathOf(target);
      const isInstalled = to && ['core', packageOf(from)].includes(packageOf(to));
      if (!isInstalled || !existsSync(join(unpacked, to))) return undefined;
      return posix.relative(posix.dirname(from), to) || '.';
    });
    writeFileSync(join(unpacked, from), text);
  }
}

const packageOf = (installedPath) => installedPath.split('/')[0];

function installedPathOf(path) {
  if (/^docs(\/|$)/.test(path)) return `core/${path}`;
  return /^packages\/(.+)/.exec(path)?.[1];
}
