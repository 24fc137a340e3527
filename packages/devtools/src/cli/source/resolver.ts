import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { quote } from '../../values/index.js';
import type { OnInput } from './inputs.js';
import { foldersAbove, isDeclaration, isFile, isFolder, packageRootOf, wayTo } from './paths.js';
import { SourceError } from './source-error.js';
import { Tsconfigs } from './tsconfigs.js';

const ENDINGS = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.jsx', '.json', '.vue'];

/** Those that Node itself matches, so that a package is not loaded twice, in two formats. */
const NODE_CONDITIONS = process.features.require_module ? ['node', 'module-sync'] : ['node'];

export const isRelative = (specifier: string): boolean => /^\.\.?([\\/]|$)/.test(specifier);

/** Finds the file that an import names, as TypeScript and a bundler would. */
export class Resolver {
  readonly tsconfigs: Tsconfigs;
  readonly #packages = new Map<string, string | undefined>();

  constructor(private readonly onInput: OnInput) {
    this.tsconfigs = new Tsconfigs(onInput);
  }

  /** The file's real path. `how` picks among the `exports` of a package. */
  resolve(specifier: string, importer: string, how: 'import' | 'require'): string | undefined {
    const places = this.placesOf(specifier, importer);
    for (const place of places) {
      const file = spellingsOf(place).find((each) => isFile(each) && !isDeclaration(each));
      const found = file ?? (isFolder(place) ? this.#inPackage(place, importer, how) : undefined);
      if (found) return realpathSync(found);
    }
    const found = isRelative(specifier) ? undefined : this.#inPackage(specifier, importer, how);
    if (found) return realpathSync(found);

    const installs = foldersAbove(importer).map((at) => join(at, 'node_modules', specifier));
    for (const path of [...places.flatMap(spellingsOf), ...installs]) this.onInput(path);
    return undefined;
  }

  /** The paths that an import may stand for, short of their endings, unless it names a package. */
  placesOf(specifier: string, importer: string): string[] {
    if (specifier.startsWith('file:')) return [fileURLToPath(specifier)];
    if (isRelative(specifier)) return [resolve(dirname(importer), specifier) + slashOf(specifier)];
    const mapped = this.tsconfigs.of(importer).flatMap((config) => config.placesOf(specifier));
    if (!isAbsolute(specifier)) return mapped;
    // To Vite, a leading slash is the project's root.
    return [...mapped, specifier, join(packageRootOf(importer), specifier)];
  }

  notFound(specifier: string, importer: string): SourceError {
    const problem = `Cannot find ${quote(specifier)}, which ${wayTo(importer)} imports.`;
    const advice = isRelative(specifier)
      ? undefined
      : (this.tsconfigs.of(importer).find(({ fault }) => fault)?.fault ??
        'If it is a package, install or build it. If it is an alias, list it in the "paths" of a tsconfig.');
    const error = new SourceError(advice ? `${problem}\n${advice}` : problem);
    // Code that requires an optional package tells this fault from others by its code.
    return Object.assign(error, { code: 'MODULE_NOT_FOUND' });
  }

  #inPackage(specifier: string, importer: string, how: string): string | undefined {
    const custom = this.tsconfigs.of(importer)[0]?.options.customConditions ?? [];
    const conditions = [...NODE_CONDITIONS, how, ...custom];
    const key = JSON.stringify([dirname(importer), specifier, conditions]);
    if (!this.#packages.has(key)) {
      const jiti = createJiti(importer, { fsCache: false, jsx: true, tsconfigPaths: false });
      const url = jiti.esmResolve(specifier, { conditions, try: true });
      const path = url === undefined ? undefined : fileURLToPath(url);
      this.#packages.set(key, path && isFile(path) ? path : undefined);
    }
    return this.#packages.get(key);
  }
}

/** Keeps an import that can only mean a folder from finding a file of the folder's name. */
const slashOf = (specifier: string): string => (/(^|\/)\.{0,2}$/.test(specifier) ? '/' : '');

function spellingsOf(place: string): string[] {
  const inside = ENDINGS.map((ending) => join(place, `index${ending}`));
  if (place.endsWith('/')) return inside;
  // TypeScript has a file imported by the name that it will have once compiled.
  const sources = [place.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), place.replace(/\.js$/, '.tsx')];
  return [...new Set([place, ...sources, ...ENDINGS.map((ending) => place + ending), ...inside])];
}
