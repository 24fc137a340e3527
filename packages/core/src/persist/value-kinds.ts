import { quote } from './util.js';

// devalue goes by an object's tag alone, and passes over what it does not expect. These are the
// objects that it would write, and then read as something less or not at all.

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

const BUILT_IN = /^(Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|ArrayBuffer)$/;

/** Listing a typed array's fields lists each of its elements too. */
const MAX_LISTED = 4096;

type Globals = Record<string, Record<string, unknown> | undefined>;

const classOf = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name ?? '';

export const isBuffer = (value: object): value is Uint8Array =>
  ArrayBuffer.isView(value) && classOf(value) === 'Buffer';

/** Why an object would not come back as it is, if it would not. */
export function flawOf(value: object, tag: string): string | undefined {
  if (tag === 'Object') {
    const parent: object | null = Object.getPrototypeOf(value);
    const inherits = parent && parent !== Object.prototype && Object.keys(parent).length;
    return inherits ? instanceOf(value) : undefined;
  }
  if (tag.startsWith('Temporal.')) {
    const Class = (globalThis as unknown as Globals).Temporal?.[tag.slice(9)];
    if (typeof Class === 'function' && Object.getPrototypeOf(value) === Class.prototype) return;
    return `it is a ${quote(tag)}, but not of the global Temporal that would read it`;
  }
  // Names are compared, and not classes, since it may come from another realm.
  if (classOf(value) !== tag && !isBuffer(value)) return instanceOf(value, tag);
  if (tag === 'URL' || tag === 'URLSearchParams') return;
  if (!BUILT_IN.test(tag) && !ArrayBuffer.isView(value)) return instanceOf(value, tag);
  if (tag === 'ArrayBuffer' && 'resizable' in value && value.resizable) return 'it is resizable';
  const field = addedField(value);
  return field === undefined ? undefined : `its field ${quote(field)} would be lost`;
}

function instanceOf(value: object, tag = 'Object'): string {
  const name = [classOf(value), tag].find((each) => each && each !== 'Object');
  return name ? `it is an instance of ${quote(name)}` : 'it inherits fields';
}

function addedField(value: object): PropertyKey | undefined {
  if (ArrayBuffer.isView(value) && value.byteLength > MAX_LISTED) return undefined;
  // An object lists its indices first.
  const last = Object.keys(value).at(-1);
  const { length = 0 } = value as { length?: number };
  if (last !== undefined && !(/^(0|[1-9]\d*)$/.test(last) && Number(last) < length)) return last;
  return Object.getOwnPropertySymbols(value).find((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

/** Why devalue itself refuses a value. */
export function kindOf(value: unknown): string {
  if (typeof value !== 'object' || !value) return `it is a ${typeof value}`;
  return ['', 'Object'].includes(classOf(value))
    ? 'it has a symbol key, a __proto__ key or a then method'
    : instanceOf(value);
}
