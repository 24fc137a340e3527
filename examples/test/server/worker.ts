import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('jiti/package.json');
const jiti = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.jiti);

const alive = new Set<ChildProcess>();
process.once('exit', () => alive.forEach((child) => child.kill('SIGKILL')));

export interface Worker {
  readonly url: string;
  /** What it has written to its standard error. */
  readonly errors: () => string;
  readonly hasExited: () => boolean;
  /** Resolves with its exit code. */
  readonly kill: (signal: NodeJS.Signals) => Promise<number | null>;
}

/** Starts the order service as the README says to, on a free port and only the given database. */
export async function startWorker(env: Record<string, string>): Promise<Worker> {
  const child = spawn(process.execPath, [jiti, 'server'], {
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, DATABASE_URL: undefined, DATA_DIR: undefined, PORT: '0', ...env },
  });
  alive.add(child);
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(child, 'close').finally(() => alive.delete(child));

  const [greeting] = await Promise.race([once(child.stdout, 'data'), exited]);
  const url = /http:[^,]+/.exec(String(greeting))?.[0];
  if (!url) throw new Error(`The service did not start.\n${errors}`);
  return {
    url,
    errors: () => errors,
    hasExited: () => !alive.has(child),
    kill: async (signal) => (child.kill(signal), (await exited)[0]),
  };
}
