import { realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { quote } from '../../values/index.js';
import { UsageError } from '../source/usage-error.js';
import { isDeclaration, isFile, isFolder, isModule, wayTo } from '../source/paths.js';

export interface SourceFile {
  /** As the user typed it, or from the folder that the command runs in. */
  readonly name: string;
  /** Its real path. */
  readonly path: string;
  /** Whether the user named this very file, and so expects a tree in it. */
  readonly isNamed: boolean;
}

const TEST = /\.(test|spec|test-d|bench|cy|e2e|e2e-spec|stories|story)\.\w+$/;
const TEST_FOLDER = /^__(tests|mocks|fixtures)__$/;
/** Deeper in a package, these may be the names of features. */
const BESIDE_A_MANIFEST = /^(dist|build|out|coverage|storybook-static|tests?|e2e|cypress)$/;

/** The modules that files, folders and globs stand for, each once. `!` leaves some out again. */
export function findFiles(targets: readonly string[]): SourceFile[] {
  const isExclusion = (target: string): boolean => target.startsWith('!') && !exists(target);
  const excluded = new Set(
    targets.filter(isExclusion).flatMap((target) => pathsOf(target.slice(1)).map(realPath)),
  );

  const files = new Map<string, SourceFile>();
  for (const target of targets.filter((each) => !isExclusion(each))) {
    for (const file of filesOf(target)) {
      if (!excluded.has(file.path) && !files.get(file.path)?.isNamed) files.set(file.path, file);
    }
  }
  if (!files.size) throw new UsageError(`found no module in ${targets.join(' ')}.`);
  return [...files.values()];
}

function filesOf(target: string): SourceFile[] {
  if (isFile(target)) {
    if (isModule(target)) return [{ name: target, path: realPath(target), isNamed: true }];
    throw new UsageError(`${target} is not a TypeScript or JavaScript module.`);
  }
  const paths = pathsOf(target);
  if (paths.length || isFolder(target)) {
    return paths.map((path) => ({ name: wayTo(path), path: realPath(path), isNamed: false }));
  }
  if (exists(target)) throw new UsageError(`${target} is not a file or a folder.`);
  const isGlob = /[*?{]/.test(target);
  throw new UsageError(
    isGlob ? `no module matches ${quote(target)}.` : `${target} does not exist.`,
  );
}

function pathsOf(target: string): string[] {
  if (isFile(target)) return [target];
  if (isFolder(target)) return search(target, '**');
  const [folder, pattern] = split(target);
  return isDynamicPattern(pattern) ? search(folder, pattern) : [];
}

/** A glob's leading folders are taken as they are, since routers name some `(shop)` and `[id]`. */
function split(glob: string): [folder: string, pattern: string] {
  const parts = glob.split(process.platform === 'win32' ? /[\\/]/ : '/');
  const folderOf = (length: number): string => `${parts.slice(0, length).join('/')}/`;
  let length = 0;
  while (length < parts.length - 1 && isFolder(folderOf(length + 1))) length++;
  return [length ? folderOf(length) : '.', parts.slice(length).join('/')];
}

function search(folder: string, pattern: string): string[] {
  const cwd = resolve(folder);
  const options = { cwd, ignore: ['**/node_modules/**'], expandDirectories: false };
  // A glob that matches a folder, as `packages/*/src` does, stands for what is in it.
  const patterns = [pattern, `${pattern.replace(/\/$/, '')}/**/*`];
  const spelledOut = new Set(pattern.split(/[/{,}]/));

  const isLeftOut = (way: string): boolean => {
    if (TEST.test(way) && !TEST.test(pattern)) return true;
    return way.split('/').some((name, depth, names) => {
      if (spelledOut.has(name)) return false;
      if (TEST_FOLDER.test(name)) return true;
      const manifest = join(cwd, ...names.slice(0, depth), 'package.json');
      return BESIDE_A_MANIFEST.test(name) && isFile(manifest);
    });
  };
  return globSync(patterns, options)
    .filter((way) => isModule(way) && !isDeclaration(way) && !isLeftOut(way))
    .sort()
    .map((way) => resolve(cwd, way));
}

function exists(path: string): boolean {
  try {
    return !!statSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return false;
    throw new UsageError(`${path}: ${message}`);
  }
}

/** A file may be gone by now, and then loading it says so. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}
