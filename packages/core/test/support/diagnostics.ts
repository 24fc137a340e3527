import { execFile } from 'node:child_process';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const core = fileURLToPath(new URL('../..', import.meta.url));

const COMPILERS = {
  '5.4': 'test/types/compilers/node_modules/typescript-5.4',
  '6': 'node_modules/typescript',
  '7': 'test/types/compilers/node_modules/typescript-7',
};

export type Version = keyof typeof COMPILERS;
export const versions: Version[] = ['5.4', '6', '7'];

export interface Diagnostic {
  file: string;
  line: number;
  /** The code and the whole message, such as `TS2322: Type ...`. */
  text: string;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  /** A measure of the checker's work that, unlike time, is the same on every run. */
  instantiations: number;
  declarationOf(file: string): Promise<string>;
}

export interface Project {
  /** Compiles modules, given by file name, as a strict library would. */
  compile(version: Version, files: Record<string, string>, options?: object): Promise<Compilation>;
  remove(): Promise<void>;
}

const USER_OPTIONS = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2022', 'DOM'],
  types: [],
  skipLibCheck: true,
};

/** A user's project in a temporary folder, with core's declarations installed as a package. */
export async function createProject(): Promise<Project> {
  const root = await mkdtemp(join(tmpdir(), 'treestate-types-'));
  const installed = join(root, 'node_modules/@treestate/core');
  await tsc('6', core, '--outDir', join(installed, 'dist'), '--emitDeclarationOnly', '--noCheck');
  await cp(join(core, 'package.json'), join(installed, 'package.json'));

  return {
    async compile(version, files, options) {
      const folder = await mkdtemp(join(root, 'app-'));
      const settings = {
        'package.json': JSON.stringify({ type: 'module' }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { ...USER_OPTIONS, ...options } }),
      };
      for (const [file, text] of Object.entries({ ...settings, ...files })) {
        await writeFile(join(folder, file), text);
      }
      const output = await tsc(version, folder, '--extendedDiagnostics');
      const instantiations = /^Instantiations:\s+(\d+)/m.exec(output)?.[1];
      if (!instantiations) throw new Error(`TypeScript ${version} did not finish:\n${output}`);
      return {
        diagnostics: parseDiagnostics(output),
        instantiations: Number(instantiations),
        declarationOf: (file) => readFile(join(folder, file.replace(/ts$/, 'd.ts')), 'utf8'),
      };
    },
    remove: () => rm(root, { recursive: true }),
  };
}

function tsc(version: Version, cwd: string, ...flags: string[]): Promise<string> {
  const command = [join(core, COMPILERS[version], 'bin/tsc'), '--pretty', 'false', ...flags];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, command, { cwd, maxBuffer: 1e8 }, (error, output) =>
      // Compile errors give a failing exit code too, but they come with output.
      error && !output ? reject(error) : resolve(output),
    );
  });
}

function parseDiagnostics(output: string): Diagnostic[] {
  const pattern = /^(?:(.+)\((\d+),\d+\): )?error (TS\d+: .*(?:\r?\n +.*)*)/gm;
  return [...output.matchAll(pattern)].map(([, file = '', line = 0, text = '']) => ({
    file,
    line: Number(line),
    text,
  }));
}

/**
 * Compares a file's errors with its comments. A line that ends in `// error <pattern>` must have an
 * error that matches the pattern, and no other line may have one. Returns what disagrees.
 */
export function surprises(source: string, diagnostics: Diagnostic[]): string[] {
  return source.split('\n').flatMap((code, index) => {
    const pattern = /\/\/ error (.+)/.exec(code)?.[1];
    const errors = diagnostics.filter(({ line }) => line === index + 1).map(({ text }) => text);
    const agrees = pattern
      ? errors.some((text) => RegExp(pattern, 's').test(text))
      : !errors.length;
    return agrees ? [] : `line ${index + 1}: ${code.trim()}\n${errors.join('\n') || 'No error.'}`;
  });
}
