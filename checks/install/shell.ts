import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../src/workspace.js';

const env = {
  ...process.env,
  // The package manager's launchers set this, and it would let `require` see into the checkout.
  NODE_PATH: '',
  GIT_AUTHOR_NAME: 'Treestate',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Treestate',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** Resolves with what a command printed, and rejects with it if the command fails. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trim());
    });
  });
}

/** Runs one of the release scripts, and returns the lines that it printed. */
export const script = async (name: string, ...args: string[]): Promise<string[]> =>
  (await run(root, 'node', `scripts/${name}.js`, ...args)).split('\n');

/** A folder outside the checkout, where nothing can be resolved by accident. */
export const scratchFolder = (): string => mkdtempSync(join(tmpdir(), 'treestate-install-'));

/** A repository with one commit: npm cannot install from one that has no HEAD. */
export async function createRepository(path: string): Promise<void> {
  await run(tmpdir(), 'git', 'init', path);
  await run(path, 'git', 'commit', '--allow-empty', '-m', 'Start');
}
