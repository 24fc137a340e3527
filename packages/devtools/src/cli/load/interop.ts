import { isTree } from '../../graph/index.js';

type Exports = Record<PropertyKey, unknown>;

const isObject = (value: unknown): value is Exports => Object(value) === value;

/**
 * A CommonJS module's exports, as an `import` sees them. Node and bundlers differ on this, and code
 * that was written for either has to load: each property can be imported by name, and the default
 * of a module that was compiled from ES syntax serves both as that default and as the whole.
 */
export function asImported(exports: unknown): object {
  if (!isObject(exports)) return { default: exports };
  const inner = exports.__esModule ? exports.default : undefined;
  // A tree keeps its identity, by which the trees that nest it are known.
  const both = isObject(inner) && !isTree(inner) ? backedBy(inner, exports) : inner;
  // A file with no exports at all looks like CommonJS too, and should not seem to have one.
  const enumerable = typeof exports === 'function' || Object.keys(exports).length > 0;
  const whole = { value: both ?? exports, enumerable, configurable: true };
  return backedBy(Object.defineProperty({}, 'default', whole), exports);
}

/** What `import()` gave for a module that Node loaded, with the same allowances. */
export function fromNamespace(
  namespace: Exports,
  commonJs: { exports: unknown } | undefined,
): object {
  // Node keeps an ES module that has been required among the CommonJS ones.
  return commonJs && commonJs.exports === namespace.default
    ? asImported(namespace.default)
    : namespace;
}

function backedBy(first: Exports, second: Exports): Exports {
  const isExtra = (key: PropertyKey): boolean => !(key in first) && key !== 'then';
  if (!Object.isExtensible(first)) return first;
  return new Proxy(first, {
    get: (_, key) => (isExtra(key) ? second[key] : first[key]),
    has: (_, key) => key in first || key in second,
    ownKeys: () => [
      ...new Set([...Object.keys(second).filter(isExtra), ...Reflect.ownKeys(first)]),
    ],
    getOwnPropertyDescriptor: (_, key) =>
      isExtra(key) && key in second
        ? { get: () => second[key], enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(first, key),
  });
}
