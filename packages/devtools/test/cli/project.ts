import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, onTestFinished } from 'vitest';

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
  /** Starts it, to run until the test ends. */
  start(...args: string[]): Running;
  /** The same, in a folder of the project. */
  startIn(inner: string, ...args: string[]): Running;
  write(files: Files): void;
}

export interface Running {
  /** Waits until standard error has the text, and gives what was printed since the last call. */
  until(text: string): Promise<Omit<Run, 'code'>>;
}

type Files = Record<string, string | Uint8Array>;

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

/** A temporary folder with these files, and with core and some other packages installed. */
export function createProject(files: Files, packages: readonly string[] = []): Project {
  const folder = mkdtempSync(join(tmpdir(), 'treestate-cli-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (some: Files): void => {
    for (const [name, text] of Object.entries(some)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  };
  write(files);
  for (const name of ['@treestate/core', ...packages]) {
    const path = `node_modules/${name}`;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(realpathSync(join(PACKAGE, path)), join(folder, path), 'junction');
  }
  const bin = join(PACKAGE, 'bin/treestate.js');
  return {
    folder,
    write,
    treestate: (...args) => runNode([bin, ...args], folder),
    start: (...args) => startNode([bin, ...args], folder),
    startIn: (inner, ...args) => startNode([bin, ...args], join(folder, inner)),
  };
}

function startNode(args: string[], cwd: string): Running {
  const child = spawn(process.execPath, args, { cwd });
  const closed = once(child, 'close');
  onTestFinished(async () => void (child.kill() && (await closed)));
  let printed = { out: '', err: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (printed.out += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.err += text));
  return {
    async until(text) {
      while (!printed.err.includes(text)) await once(child.stderr, 'data');
      // The two streams are read in either order.
      await setImmediate();
      await setImmediate();
      const since = printed;
      printed = { out: '', err: '' };
      return since;
    },
  };
}

/** A module whose one tree has the value of an expression as its id, which `check --json` shows. */
export const showing = (imports: string, expression: string): string =>
  `${imports}\n${moduleOf({ tree: `{ id: String(${expression}) }` })}`;

/** The id of each file's tree, or else why the file failed. */
export function idsOf({ out }: Run): Record<string, string> {
  const { trees, failures } = JSON.parse(out) as Record<string, Record<string, string>[]>;
  const rows = [...trees!, ...failures!];
  return Object.fromEntries(rows.map(({ file, id, message }) => [file, message ?? id]));
}
