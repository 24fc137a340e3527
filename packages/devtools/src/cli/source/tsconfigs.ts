import { dirname, join, resolve } from 'node:path';
import {
  createFilesMatcher,
  createPathsMatcher,
  parseTsconfig,
  type TsConfigJson,
} from 'get-tsconfig';
import type { OnInput } from './inputs.js';
import { foldersAbove, isFile, isFolder, isInstalled, wayTo } from './paths.js';
import { decodeFile } from './read-text.js';

export interface Tsconfig {
  /** With those of the configs that it extends. */
  readonly options: TsConfigJson.CompilerOptions;
  readonly references: readonly string[];
  includes(file: string): boolean;
  /** Where `paths` and `baseUrl` say to look for an import. */
  placesOf(specifier: string): string[];
  /** Why it could not be read. That matters only if an import is then not found. */
  readonly fault?: string;
}

/** get-tsconfig asks its cache before it reads a file, and so the file can be decoded here. */
class DecodingCache extends Map<string, string> {
  constructor(private readonly onInput: OnInput) {
    super();
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.+):utf8$/.exec(key)?.[1];
    if (path && !this.has(key)) {
      this.onInput(path);
      this.set(key, decodeFile(path).text);
    }
    return super.get(key);
  }
}

/** Finds the `tsconfig.json` or `jsconfig.json` that each file belongs to. */
export class Tsconfigs {
  readonly #byPath = new Map<string, Tsconfig>();
  readonly #byFolder = new Map<string, Tsconfig[]>();
  readonly #byFile = new Map<string, Tsconfig[]>();
  readonly #cache: DecodingCache;

  constructor(private readonly onInput: OnInput) {
    this.#cache = new DecodingCache(onInput);
  }

  /** The configs that apply to a file, best first. */
  of(file: string): readonly Tsconfig[] {
    if (!this.#byFile.has(file)) this.#byFile.set(file, isInstalled(file) ? [] : this.#find(file));
    return this.#byFile.get(file)!;
  }

  #find(file: string): Tsconfig[] {
    // A bundler applies a config to the JavaScript and Vue files beside its TypeScript too.
    const asTypeScript = file.replace(/\.\w+$/, '.ts');
    let nearest: Tsconfig[] = [];
    for (const folder of foldersAbove(file)) {
      const configs = this.#in(folder);
      if (!nearest.length) nearest = configs;
      const owners = configs.filter((each) => each.includes(file) || each.includes(asTypeScript));
      if (owners.length) return [...new Set([...owners, nearest[0]!])];
      if (configs.some(({ fault }) => fault)) break;
    }
    return nearest;
  }

  /** A folder's own config, and then all that it refers to. */
  #in(folder: string): Tsconfig[] {
    if (!this.#byFolder.has(folder)) {
      const names = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
      for (const name of names) this.onInput(name);
      const paths = new Set(names.filter(isFile));
      for (const path of paths) for (const next of this.#read(path).references) paths.add(next);
      this.#byFolder.set(
        folder,
        [...paths].map((path) => this.#read(path)),
      );
    }
    return this.#byFolder.get(folder)!;
  }

  #read(path: string): Tsconfig {
    if (!this.#byPath.has(path)) this.#byPath.set(path, readTsconfig(path, this.#cache));
    return this.#byPath.get(path)!;
  }
}

function readTsconfig(path: string, cache: DecodingCache): Tsconfig {
  try {
    const config = parseTsconfig(path, cache);
    const matches = createFilesMatcher({ path, config });
    return {
      options: config.compilerOptions ?? {},
      references: (config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .map((target) => (isFolder(target) ? join(target, 'tsconfig.json') : target)),
      includes: (file) => matches(file) !== undefined,
      placesOf: createPathsMatcher({ path, config }) ?? (() => []),
    };
  } catch (error) {
    const cause = isFile(path) ? (error as Error).message : 'It does not exist.';
    const fault = `${wayTo(path)} could not be read. ${cause}`;
    return { options: {}, references: [], includes: () => false, placesOf: () => [], fault };
  }
}
