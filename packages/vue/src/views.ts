import { isProxy, markRaw } from './vue.js';

// A snapshot's data must never change in place. So `useDataValue` hands out views, which read as
// the data does, and turn a write into a step that copies each object on the way to the field.

/** A plain object or a list. */
type Fields = Record<PropertyKey, unknown>;
type List = Fields & unknown[] & Record<string, (...args: unknown[]) => unknown>;

/** Makes a step that replaces the value in one place, given what is there by then. */
export type Update = (change: (old: unknown) => unknown) => unknown;

/**
 * Views by their data, so that a part which has not changed keeps its view, and then by place. One
 * object may be in two places, and a write to one of them must leave the other alone.
 */
export type Views = WeakMap<object, Fields>;

/** Each view's data. */
const originals = new WeakMap<object, unknown>();

/** Finds a list's methods that change it, in the group, and those that compare by identity. */
const LIST_METHOD = /(push|pop|shift|splice|sort|reverse)|includes|indexOf|lastIndexOf/;

/** A list or an object that a spread copies whole. A reactive one is Vue's to look after. */
const isPlain = (value: unknown): value is Fields =>
  !!value &&
  !isProxy(value) &&
  (Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value));

const copyOf = (value: Fields): Fields =>
  (Array.isArray(value) ? [...value] : { ...value }) as Fields;

/** Puts the data in place of each view, at any depth. What holds no view is returned as it is. */
export function unwrap<T>(value: T, seen?: Set<unknown>): T;
export function unwrap(value: unknown, seen = new Set<unknown>()): unknown {
  let copy = originals.get(value!) as Fields | undefined;
  if (!copy && !seen.has(value) && isPlain(value)) {
    seen.add(value);
    for (const key in value) {
      const field = unwrap(value[key], seen);
      if (!Object.is(field, value[key])) (copy ??= copyOf(value))[key] = field;
    }
  }
  return copy ?? value;
}

/** The view of what is at `place` in a state's data. Anything but plain data is left as it is. */
export function viewOf(data: unknown, update: Update, views: Views, place: string): unknown {
  if (!isPlain(data)) return data;

  /** Changes a copy of what is here now, unless that is no longer an object. */
  const edit = (change: (copy: Fields) => unknown): true => {
    update((old) => {
      if (isPlain(old)) change((old = copyOf(old)) as Fields);
      return old;
    });
    return true;
  };

  const get = (target: Fields, key: string): unknown => {
    const method = Array.isArray(data) && String(key).match(LIST_METHOD);
    if (method) {
      return (...args: unknown[]) => {
        // One step, so that `always` and observers never see a list half shifted.
        if (method[1]) edit((copy) => (copy as List)[key]!(...unwrap(args)));
        return (copyOf(data) as List)[key]!(...unwrap(args));
      };
    }
    let field = target[key];
    const updateField: Update = (change) =>
      edit((copy) => {
        // An item that was read earlier may have moved since, or gone.
        const hasMoved =
          Array.isArray(data) &&
          copy[key] !== data[key] &&
          (data.includes(copy[key]) || (copy as List).includes(field));
        const at = hasMoved ? (copy as List).indexOf(field) : key;
        copy[at] &&= field = change(copy[at]);
      });
    return viewOf(field, updateField, views, `${place}.${String(key)}`);
  };

  if (!views.has(data)) views.set(data, {});
  // Over a copy, because a proxy may not accept a write that a frozen target would refuse.
  const view = (views.get(data)![place] ??= new Proxy(markRaw(copyOf(data)), {
    get,
    set: (_, key, value) => edit((copy) => (copy[key] = unwrap(value))),
    deleteProperty: (_, key) => edit((copy) => delete copy[key]),
  }));
  originals.set(view, data);
  return view;
}
