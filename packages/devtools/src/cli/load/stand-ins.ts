import { basename } from 'node:path';
import { isStyle } from '../source/paths.js';

/** An ES module's exports. */
export const esModule = (exports: object): object =>
  Object.defineProperty(exports, '__esModule', { value: true });

/** Has every name. It has no `then`, or awaiting it would never end. */
const anyName = (valueOf: (name: string) => unknown): object =>
  new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' && name !== 'then' ? valueOf(name) : undefined) },
  );

/** Serves as a component that draws nothing, a hook, or a worker's class. */
function inert(): null {
  return null;
}

const font = (): object => ({ className: '', variable: '', style: { fontFamily: '' } });

/** The exports of a module that only a framework's bundler can provide. */
export function frameworkStandIn(specifier: string): object | undefined {
  if (specifier === 'server-only' || specifier === 'client-only') return esModule({});
  if (/^@?next\/font\/(google|local)$/.test(specifier)) return anyName(() => font);
  if (/^(virtual:|~icons\/)/.test(specifier)) return anyName(() => inert);
  return undefined;
}

/** The exports of a file that is not code, or of any file with a query such as `?url`. */
export function assetStandIn(name: string, query: URLSearchParams): object {
  if (['worker', 'sharedworker', 'react', 'component', 'init'].some((key) => query.has(key))) {
    if (!query.has('url')) return esModule({ default: inert });
  }
  if (isStyle(name) && !query.has('url')) {
    if (query.has('inline')) return esModule({ default: '' });
    const classes = anyName((each) => each);
    return anyName((each) => (each === 'default' ? classes : each));
  }
  const url = `/${basename(name)}`;
  // SVGR has a component beside the address.
  return esModule({ default: url, ReactComponent: inert });
}

/** For JSX in a project that has no runtime installed where the compiler expects one. */
export const jsxStandIn = (): object => anyName(() => inert);

/** Lets a module give `localStorage` to `persist` as it loads. Nothing is kept beyond the run. */
export function provideWebStorage(): void {
  for (const name of ['localStorage', 'sessionStorage']) {
    const items = new Map<string, string>();
    const value: Storage = {
      get length() {
        return items.size;
      },
      key: (index) => [...items.keys()][index] ?? null,
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void items.set(key, String(text)),
      removeItem: (key) => void items.delete(key),
      clear: () => items.clear(),
    };
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
}
