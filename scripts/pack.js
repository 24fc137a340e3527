// Packs the published packages, as they were last built.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command and returns what it printed. If it fails, the error holds its complaint. */
export function run(command, args, options) {
  return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options }).trim();
}

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Writes a tarball of each package. pnpm adds the licence and resolves the workspace's ranges. */
export function packAll(destination) {
  mkdirSync(destination, { recursive: true });
  return readdirSync(join(root, 'packages')).map((folder) => {
    const cwd = join(root, 'packages', folder);
    const { name, version } = readJson(join(cwd, 'package.json'));
    const tarball = join(destination, `treestate-${folder}-${version}.tgz`);
    run('pnpm', ['pack', '--out', tarball], { cwd });
    return { name, tarball, tag: `${folder}-v${version}` };
  });
}

/** Calls `use` with each package packed and unpacked again: in `folder` is just what users get. */
export function withPacked(use) {
  const scratch = mkdtempSync(join(tmpdir(), 'treestate-pack-'));
  try {
    const packed = packAll(scratch).map((each) => {
      const folder = join(scratch, each.tag);
      mkdirSync(folder);
      run('tar', ['-xzf', each.tarball, '-C', folder, '--strip-components=1']);
      return { ...each, folder };
    });
    return use(packed);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
