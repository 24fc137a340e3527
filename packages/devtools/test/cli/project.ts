import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const PACKAGE: string = fileURLToPath(new URL('../..', import.meta.url));

export interface Run {
  readonly code: number | null;
  readonly out: string;
  readonly err: string;
}

export interface Project {
  readonly folder: string;
  /** Runs the real command in the folder. */
  treestate(...args: string[]): Run;
}

/** A module that exports one tree for each definition. */
export const moduleOf = (definitions: Record<string, string>): string =>
  Object.entries(definitions).reduce(
    (source, [name, definition]) => `${source}export const ${name} = defineTree(${definition});\n`,
    "import { defineTree, nested } from '@treestate/core';\n",
  );

export function runNode(args: string[], cwd: string): Run {
  const options = { cwd, encoding: 'utf8', timeout: 55_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { code: status, out: stdout, err: stderr };
}

/** A temporary folder with these files, and core installed. */
export function createProject(files: Record<string, string>): Project {
  const folder = mkdtempSync(join(tmpdir(), 'treestate-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const core = 'node_modules/@treestate/core';
  mkdirSync(dirname(join(folder, core)), { recursive: true });
  symlinkSync(realpathSync(join(PACKAGE, core)), join(folder, core), 'junction');
  const bin = join(PACKAGE, 'bin/treestate.js');
  return { folder, treestate: (...args) => runNode([bin, ...args], folder) };
}
