// Packs the published packages, as they were last built.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addManual } from './manual.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command and returns what it printed. If it fails, the error holds its complaint. */
export function run(command, args, options) {
  return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options }).trim();
}

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Calls `use` with a folder that is removed afterwards. */
function withScratch(use) {
  const scratch = mkdtempSync(join(tmpdir(), 'treestate-pack-'));
  try {
    return use(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function unpack(tarball, folder) {
  mkdirSync(folder);
  run('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']);
}

/**
 * Writes a tarball of each package. pnpm adds the licence and resolves the workspace's ranges. What
 * it packs is then given the manual and packed again, so that nothing in the checkout is rewritten.
 */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true });
  const packages = readdirSync(join(root, 'packages')).map((folder) => {
    const { name, version } = readJson(join(root, 'packages', folder, 'package.json'));
    const tarball = join(destination, `treestate-${folder}-${version}.tgz`);
    return { folder, name, tarball, tag: `${folder}-v${version}` };
  });
  const pack = (cwd, tarball) => run('pnpm', ['pack', '--out', tarball], { cwd });

  withScratch((scratch) => {
    for (const { folder, tarball } of packages) {
      pack(join(root, 'packages', folder), tarball);
      unpack(tarball, join(scratch, folder));
    }
    addManual(root, scratch);
    for (const { folder, tarball } of packages) pack(join(scratch, folder), tarball);
  });
  return packages.map(({ folder, ...packed }) => packed);
}

/** Calls `use` with each package packed and unpacked again: in `folder` is just what users get. */
export function withPacked(use) {
  return withScratch((scratch) => {
    const packed = packAll(scratch).map((each) => {
      const folder = join(scratch, each.tag);
      unpack(each.tarball, folder);
      return { ...each, folder };
    });
    return use(packed);
  });
}
