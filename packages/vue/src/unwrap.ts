import { type Ref, toRaw } from './vue.js';

/** A plain object or a list. */
export type Fields = Record<PropertyKey, unknown>;

/** The object that each view shows now. */
export const sources: WeakMap<object, Ref<unknown>> = new WeakMap();

/** A list or an object that a spread copies whole. A reactive one is Vue's to look after. */
export const isPlain = (value: unknown): value is Fields =>
  (value as boolean) &&
  value === toRaw(value) &&
  (Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value));

export const copyOf = (value: unknown): Fields =>
  (Array.isArray(value) ? [...value] : { ...value! }) as Fields;

/**
 * Puts the data in place of each view, and each of `copies` in place of its original, at any depth.
 * What holds one of them is copied, and added to `copies`. The rest is returned as it is.
 */
export function unwrap<T>(value: T, copies: Map<unknown, unknown> = new Map()): T {
  if (isPlain(value) && !copies.has(value)) {
    let copy: Fields | undefined;
    // Noted at once, since data may hold a cycle.
    copies.set(value, value);
    for (const key in value) {
      const field = unwrap(value[key], copies);
      if (field && field !== value[key]) {
        copies.set(value, (copy ??= copyOf(value)));
        copy[key] = field;
      }
    }
  }
  return (sources.get(toRaw(value!))?.value ?? copies.get(value) ?? value) as T;
}

/** What has been looked into. Data does not change, so once is enough. */
const checked = /* @__PURE__ */ new WeakSet<object>();

/** Logs an error for each Set or Map, at any depth, that holds a view. */
export function reportViewsIn(value: unknown): void {
  const isCollection = value instanceof Set || value instanceof Map;
  if (!(isCollection || isPlain(value)) || checked.has(value)) return;
  checked.add(value);
  const parts = isCollection ? [...value] : Object.values(value);
  parts.forEach(reportViewsIn);
  if (!isCollection || unwrap(parts) === parts) return;
  console.error(
    'Treestate: a Set or Map holds a proxy from useDataValue, so snapshots would change with it. ' +
      'Keep ids in it, or objects from the snapshot.',
  );
}
