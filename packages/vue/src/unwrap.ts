import { type Ref, toRaw } from './vue.js';

declare const process: { env: { NODE_ENV?: string } };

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
  if (process.env.NODE_ENV !== 'production') reportViewsIn(value);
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

/** The Sets and Maps that have been looked into. */
const checked = /* @__PURE__ */ new WeakSet<object>();

function reportViewsIn(value: unknown): void {
  if (!(value instanceof Set || value instanceof Map) || checked.has(value)) return;
  checked.add(value);
  const items = [...value];
  if (unwrap(items) === items) return;
  console.error(
    'Treestate: a Set or Map holds a proxy from useDataValue, so snapshots would change with it. ' +
      'Keep ids in it, or objects from the snapshot.',
  );
}
