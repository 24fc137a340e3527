import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OnInput } from '../source/inputs.js';
import { readScript } from '../source/read-script.js';
import { readJson } from '../source/read-text.js';
import { Resolver } from '../source/resolver.js';
import { evaluate } from './compile.js';
import { importMetaOf } from './import-meta.js';
import { asImported, fromNamespace } from './interop.js';
import { locate, type Target } from './locate.js';
import { esModule } from './stand-ins.js';

interface Module {
  readonly path: string;
  exports: unknown;
  /** Settles once its code has run. */
  done?: Promise<unknown>;
  /** What its code threw. Each importer gets that, and the code is not run again. */
  failure?: { readonly error: unknown };
  readonly waitsFor: Set<Module>;
}

const nodeRequire = createRequire(import.meta.url);

/**
 * Runs a project's modules in this process, each once, as a bundler would have them run. Node loads
 * the installed packages. To load a module afresh, use a new process.
 */
export class Loader {
  readonly #modules = new Map<string, Module>();
  readonly #resolver: Resolver;

  constructor(
    private readonly onInput: OnInput,
    /** Told of each module that has run, so of a module before those that import it. */
    private readonly onLoaded: (path: string, exports: object) => void,
  ) {
    this.#resolver = new Resolver(onInput);
  }

  /** The exports of the module at a real path. */
  async load(path: string, importer?: Module): Promise<object> {
    const module = this.#start(path, true);
    // In a circle of imports, one module has to go on with the exports that there are so far.
    if (!importer || !waitsFor(module, importer)) {
      importer?.waitsFor.add(module);
      await module.done?.finally(() => importer?.waitsFor.delete(module));
    }
    return imported(module);
  }

  async #import(specifier: string, importer: Module): Promise<object> {
    const target = this.#locate(specifier, importer, 'import');
    if (target.kind === 'stand-in') return target.exports;
    if (target.kind === 'builtin') return import(target.id);
    if (target.path.endsWith('.node')) return asImported(nodeRequire(target.path));
    if (target.kind === 'package' && !this.#modules.has(target.path)) {
      try {
        const namespace = await import(pathToFileURL(target.path).href);
        return fromNamespace(namespace, nodeRequire.cache[target.path]);
      } catch {
        // A package that was published for bundlers may import styles or leave out endings. It is
        // compiled like the project's own code, and any other fault is then thrown again.
      }
    }
    return this.load(target.path, importer);
  }

  #require(specifier: string, importer: Module): unknown {
    const target = this.#locate(specifier, importer, 'require');
    if (target.kind === 'stand-in') return target.exports;
    if (target.kind === 'builtin') return nodeRequire(target.id);
    if (target.kind === 'package' && !this.#modules.has(target.path)) {
      try {
        return nodeRequire(target.path);
      } catch (error) {
        if (target.path.endsWith('.node')) throw error;
      }
    }
    return this.#start(target.path, false).exports;
  }

  #locate(specifier: string, { path }: Module, how: 'import' | 'require'): Target {
    return locate({ specifier, importer: path, how }, this.#resolver, this.onInput);
  }

  #start(path: string, isAsync: boolean): Module {
    const known = this.#modules.get(path);
    if (known?.failure) throw known.failure.error;
    if (known) return known;

    const module: Module = { path, exports: {}, waitsFor: new Set() };
    this.#modules.set(path, module);
    this.onInput(path);
    const finish = (): void => {
      if (path.endsWith('.vue') && !('default' in Object(module.exports))) {
        esModule(Object.assign(module.exports as object, { default: {} }));
      }
      this.onLoaded(path, imported(module));
    };
    const fail = (error: unknown): never => {
      module.failure = { error };
      throw error;
    };

    if (isAsync) {
      // It starts a moment later, once its importer is on record as waiting for it.
      module.done = Promise.resolve()
        .then(() => this.#run(module, true))
        .then(finish, fail);
    } else {
      try {
        this.#run(module, false);
      } catch (error) {
        fail(error);
      }
      finish();
    }
    return module;
  }

  #run(module: Module, isAsync: boolean): unknown {
    const { path } = module;
    if (path.endsWith('.json')) return void (module.exports = readJson(path));

    const resolver = this.#resolver;
    const host = {
      resolver,
      onInput: this.onInput,
      import: (specifier: string) => this.#import(specifier, module),
      require: (specifier: string) => this.#require(specifier, module),
    };
    const resolve = (specifier: string): string =>
      resolver.resolve(specifier, path, 'require') ?? createRequire(path).resolve(specifier);
    const scope = {
      exports: module.exports,
      require: Object.assign(host.require, nodeRequire, { resolve }),
      // Older scripts start their work where `module.parent` is missing.
      module: Object.assign(module, { id: path, filename: path, parent: {} }),
      __filename: path,
      __dirname: dirname(path),
      jitiImport: host.import,
      import_meta: importMetaOf(path, host),
    };
    const compilerOptions = resolver.tsconfigs.of(path)[0]?.options ?? {};
    return evaluate(path, readScript(path), scope, { isAsync, compilerOptions });
  }
}

function imported({ exports }: Module): object {
  return (exports as { __esModule?: boolean } | undefined)?.__esModule
    ? (exports as object)
    : asImported(exports);
}

function waitsFor(module: Module, other: Module): boolean {
  return module === other || [...module.waitsFor].some((next) => waitsFor(next, other));
}
