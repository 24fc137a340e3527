import { isBuiltin } from 'node:module';
import { extname } from 'node:path';
import type { OnInput } from '../source/inputs.js';
import { isAsset, isInstalled, isModule } from '../source/paths.js';
import { readText } from '../source/read-text.js';
import type { Resolver } from '../source/resolver.js';
import { assetStandIn, esModule, frameworkStandIn, jsxStandIn } from './stand-ins.js';

/** What an import leads to. */
export type Target =
  /** Something that Node loads without a file, such as `node:fs`. */
  | { readonly kind: 'builtin'; readonly id: string }
  /** A package's built code, for Node to load. */
  | { readonly kind: 'package'; readonly path: string }
  /** Code to compile, or JSON. */
  | { readonly kind: 'source'; readonly path: string }
  /** What takes the place of a file that is not run. */
  | { readonly kind: 'stand-in'; readonly exports: object };

interface Request {
  readonly specifier: string;
  readonly importer: string;
  readonly how: 'import' | 'require';
}

export function locate(
  { specifier, importer, how }: Request,
  resolver: Resolver,
  onInput: OnInput,
): Target {
  if (isBuiltin(specifier) || specifier.startsWith('data:'))
    return { kind: 'builtin', id: specifier };
  const provided = frameworkStandIn(specifier);
  if (provided) return standIn(provided);

  const [name = '', search] = specifier.split('?');
  const query = new URLSearchParams(search);
  const isFileQuery = ['url', 'inline', 'worker', 'sharedworker'].some((key) => query.has(key));
  const path = resolver.resolve(name, importer, how);
  if (!path) {
    // Only the bundler knows where it keeps assets, as in Vite's `public`, and none is read.
    if (isAsset(name) && !query.has('raw')) return standIn(assetStandIn(name, query));
    if (name.endsWith('/jsx-runtime')) return standIn(jsxStandIn());
    throw resolver.notFound(specifier, importer);
  }

  if (query.has('raw')) {
    onInput(path);
    return standIn(esModule({ default: readText(path) }));
  }
  if (isFileQuery) return standIn(assetStandIn(path, query));
  if (path.endsWith('.json')) return { kind: 'source', path };
  if (path.endsWith('.node')) return { kind: 'package', path };
  if (!isModule(path) && extname(path)) return standIn(assetStandIn(path, query));
  // Treestate is loaded once, by Node, also where a workspace links to it.
  const isPackage = isInstalled(path) || name.startsWith('@treestate/');
  return { kind: isPackage && /\.[cm]?js$/.test(path) ? 'package' : 'source', path };
}

const standIn = (exports: object): Target => ({ kind: 'stand-in', exports });
