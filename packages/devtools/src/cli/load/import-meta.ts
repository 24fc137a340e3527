import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import { convertPathToPattern, globSync } from 'tinyglobby';
import type { OnInput } from '../source/inputs.js';
import { isFile, packageRootOf, wayTo } from '../source/paths.js';
import { decodeFile } from '../source/read-text.js';
import { isRelative, type Resolver } from '../source/resolver.js';

interface Host {
  readonly resolver: Resolver;
  readonly onInput: OnInput;
  readonly import: (specifier: string) => Promise<unknown>;
  readonly require: (specifier: string) => unknown;
}

interface GlobOptions {
  readonly eager?: boolean;
  readonly import?: string;
  readonly query?: string | Record<string, string>;
}

/** A module's `import.meta`: what Node gives it, and Vite's `env` and `glob`. */
export function importMetaOf(path: string, host: Host): object {
  const url = pathToFileURL(path).href;
  let env: object | undefined;
  return {
    url,
    filename: path,
    dirname: dirname(path),
    resolve(specifier: string): string {
      const file = host.resolver.resolve(specifier, path, 'import');
      if (file) return pathToFileURL(file).href;
      if (isRelative(specifier) || URL.canParse(specifier)) return new URL(specifier, url).href;
      throw host.resolver.notFound(specifier, path);
    },
    get env() {
      return (env ??= envOf(packageRootOf(path), host.onInput));
    },
    glob: (patterns: string | string[], options: GlobOptions = {}) =>
      importGlob([patterns].flat(), options, path, host),
  };
}

/** Code under `DEV` or `PROD` mounts tools or reports to servers, so neither is on unless asked. */
function envOf(root: string, onInput: OnInput): object {
  const { NODE_ENV } = process.env;
  const MODE = process.env.MODE ?? NODE_ENV ?? 'development';
  const written: Record<string, string | undefined> = {};
  for (const name of ['.env', '.env.local', `.env.${MODE}`, `.env.${MODE}.local`]) {
    const file = join(root, name);
    onInput(file);
    if (isFile(file)) Object.assign(written, parseEnv(decodeFile(file).text));
  }
  const expand = (text = '', within: string[]): string =>
    text.replace(/\\\$|\$\{(\w+)\}|\$(\w+)/g, (_, braced?: string, bare?: string) => {
      const name = braced ?? bare;
      if (name === undefined) return '$';
      return (
        process.env[name] ?? (within.includes(name) ? '' : expand(written[name], [...within, name]))
      );
    });
  const exposed = Object.keys(written).filter((name) => name.startsWith('VITE_'));
  return {
    BASE_URL: '/',
    MODE,
    DEV: NODE_ENV === 'development',
    PROD: NODE_ENV === 'production',
    SSR: true,
    ...Object.fromEntries(exposed.map((name) => [name, expand(written[name], [name])])),
    ...process.env,
  };
}

function importGlob(
  patterns: string[],
  options: GlobOptions,
  importer: string,
  host: Host,
): object {
  const folder = dirname(importer);
  const root = packageRootOf(importer);
  const absolute = (pattern: string): string => {
    if (pattern.startsWith('**')) return pattern;
    const [, base = '', rest] = /^([^*?{[(]*\/)?(.*)$/.exec(pattern)!;
    const place = base.startsWith('/')
      ? join(root, base)
      : host.resolver.placesOf(base, importer)[0];
    return `${convertPathToPattern(resolve(place ?? folder))}/${rest}`;
  };
  const wanted = patterns.filter((each) => !each.startsWith('!'));
  const unwanted = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const files = globSync(wanted.map(absolute), {
    cwd: root,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules/**', ...unwanted.map(absolute)],
  });

  const query = String(new URLSearchParams(options.query));
  const pick = (exports: unknown): unknown =>
    options.import ? (exports as Record<string, unknown>)[options.import] : exports;
  const entries = files
    .filter((file) => resolve(file) !== importer)
    .sort()
    .map((file) => {
      const specifier = `./${wayTo(file, folder)}`.replace(/^\.\/(?=\.\.\/)/, '');
      const key = wanted.every(isRelative) ? specifier : `/${wayTo(file, root)}`;
      const request = query ? `${specifier}?${query}` : specifier;
      return [
        key,
        options.eager ? pick(host.require(request)) : () => host.import(request).then(pick),
      ];
    });
  return Object.fromEntries(entries);
}
