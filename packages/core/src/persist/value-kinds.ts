import { quote } from './util.js';

// An object is written by its tag alone. These are the objects that would then be read as something
// less, or not at all.

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

const BUILT_IN = /^(Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|ArrayBuffer)$/;

const TEMPORAL =
  /^Temporal\.(Duration|Instant|Plain(Date|Time|DateTime|MonthDay|YearMonth)|ZonedDateTime)$/;

/** Listing an array's fields lists each of its elements too. */
const MAX_LISTED = 2 ** 22;
const MAX_BYTES_LISTED = 4096;

type Globals = Record<string, Record<string, unknown> | undefined>;

const classOf = (value: object): string => Object.getPrototypeOf(value)?.constructor?.name ?? '';

export const isBuffer = (value: object): value is Uint8Array =>
  ArrayBuffer.isView(value) && classOf(value) === 'Buffer';

/** Fake timers put a subclass in the place of `Date`. Its dates may outlast it. */
const isFakeDate = (value: object, tag: string): boolean =>
  tag === 'Date' &&
  (Object.getPrototypeOf(value) === Date.prototype || classOf(value) === 'ClockDate');

/** Why an object would not come back as it is, if it would not. */
export function flawOf(value: object, tag: string): string | undefined {
  if (tag === 'Object') {
    const parent: object | null = Object.getPrototypeOf(value);
    const inherits = parent && parent !== Object.prototype && Object.keys(parent).length;
    return inherits ? instanceOf(value) : undefined;
  }
  if (TEMPORAL.test(tag)) {
    const Class = (globalThis as unknown as Globals).Temporal?.[tag.slice(9)];
    if (typeof Class === 'function' && Object.getPrototypeOf(value) === Class.prototype) return;
    return `it is a ${quote(tag)}, but not of the global Temporal that would read it`;
  }
  // Names are compared, and not classes, since it may come from another realm.
  if (classOf(value) !== tag && !isBuffer(value) && !isFakeDate(value, tag)) {
    return instanceOf(value, tag);
  }
  if (tag === 'URL' || tag === 'URLSearchParams') return;
  if (!BUILT_IN.test(tag) && !ArrayBuffer.isView(value)) return instanceOf(value, tag);
  if (tag === 'ArrayBuffer' && 'resizable' in value && value.resizable) return 'it is resizable';
  const field = addedField(value);
  return field === undefined ? undefined : `its field ${quote(field)} would be lost`;
}

export function instanceOf(value: object, tag = 'Object'): string {
  const name = [classOf(value), tag].find((each) => each && each !== 'Object');
  return name ? `it is an instance of ${quote(name)}` : 'it inherits fields';
}

function addedField(value: object): PropertyKey | undefined {
  if (ArrayBuffer.isView(value) && value.byteLength > MAX_BYTES_LISTED) return undefined;
  // One that long with a hole at its start is sparse, and quick to list.
  if (Array.isArray(value) && value.length > MAX_LISTED && 0 in value) return undefined;
  // An object lists its indices first.
  const last = Object.keys(value).at(-1);
  const { length = 0 } = value as { length?: number };
  if (last !== undefined && !(/^(0|[1-9]\d*)$/.test(last) && Number(last) < length)) return last;
  return symbolKeyOf(value);
}

export const symbolKeyOf = (value: object): symbol | undefined =>
  Object.getOwnPropertySymbols(value).find((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
