import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

function programsFolder(): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const folder = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ].find((each) => existsSync(join(each, 'initdb')));
  if (!folder) throw new Error('This test needs PostgreSQL. Install it, with initdb on the PATH.');
  return folder;
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** Starts a cluster that listens only on a socket in its own folder, and goes when this process does. */
export function startPostgres(): string {
  const programs = programsFolder();
  const folder = mkdtempSync(join(tmpdir(), 'treestate-'));
  const data = join(folder, 'data');
  const user = owner();
  if (user) chownSync(folder, user.uid, user.gid);
  const run = (program: string, ...args: string[]): unknown =>
    execFileSync(join(programs, program), ['-D', data, ...args], { ...user, cwd: folder });

  process.once('exit', () => {
    if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', 'stop', '-m', 'immediate');
    rmSync(folder, { recursive: true });
  });
  run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  // Only workers are killed, so the disk need not be waited for.
  const settings = `-c listen_addresses= -c fsync=off -p 5432 -k '${folder}'`;
  run('pg_ctl', 'start', '-w', '-l', join(folder, 'log'), '-o', settings);
  return `postgres://postgres@/postgres?host=${encodeURIComponent(folder)}&port=5432`;
}
