// How each kind of value stands in the table, which is in the format that devalue reads.
import { isObject, isPlain } from '../base/values.js';
import { isError, partsOf } from './error-values.js';
import { checkLength } from './size.js';
import { flawOf, instanceOf, isBuffer, symbolKeyOf, tagOf } from './value-kinds.js';

/** A value that holds others. Its text is `[head, member…]`, or `{member…}`. */
export interface Holder {
  readonly members: Iterable<unknown>;
  readonly head?: string;
  readonly isRecord?: boolean;
  /** What stands before a member's position. */
  labelOf?(index: number): string;
  /** The way to a member, for an error. */
  stepTo?(index: number): string;
}

/** A value that would not come back as it is. */
export class Unfit extends Error {
  path = '';
}

const SPARSE = -7;

const json = JSON.stringify;

const wrapped = (tag: string, member: unknown): Holder => ({ head: json(tag), members: [member] });

/** The text of a value, or what it holds. */
export function formOf(value: unknown): string | number | Holder {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return json(['BigInt', `${value}`]);
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new Unfit(`it is a ${typeof value}`);
  }
  if (typeof value === 'string') checkLength(value.length);
  if (!isObject(value)) return json(value);

  const tag = tagOf(value);
  if (isError(value, tag)) return wrapped('Error', partsOf(value));
  if (ArrayBuffer.isView(value)) checkLength(value.byteLength);
  if (isBuffer(value)) return wrapped('Buffer', new Uint8Array(value));
  const flaw = flawOf(value, tag);
  if (flaw) throw new Unfit(flaw);
  return formOfObject(value, tag);
}

function formOfObject(value: object, tag: string): string | Holder {
  if (ArrayBuffer.isView(value)) return wrapped(tag, bufferOf(value));
  switch (tag) {
    case 'Object':
      return formOfRecord(value);
    case 'Array':
      return formOfList(value as unknown[]);
    case 'Set':
      return { head: json(tag), members: value as Set<unknown> };
    case 'Map':
      return formOfMap(value as Map<unknown, unknown>);
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return wrapped('Object', value.valueOf());
    case 'Date':
      return json([tag, (value as Date).toJSON() ?? '']);
    case 'ArrayBuffer':
      return json([tag, base64Of(value as ArrayBuffer)]);
    case 'RegExp': {
      const { source, flags, lastIndex } = value as RegExp;
      if (lastIndex !== 0) return wrapped('UsedRegExp', [new RegExp(source, flags), lastIndex]);
      return json(flags ? [tag, source, flags] : [tag, source]);
    }
    default:
      // `flawOf` lets through only URLs, their parameters and Temporal values.
      return json([tag, value.toString()]);
  }
}

function formOfRecord(record: object): Holder {
  if (!isPlain(record)) throw new Unfit(instanceOf(record));
  const keys = Object.keys(record);
  if (symbolKeyOf(record) || keys.includes('__proto__') || typeof record.then === 'function') {
    throw new Unfit('it has a symbol key, a __proto__ key or a then method');
  }
  const isRecord = !!Object.getPrototypeOf(record);
  return {
    isRecord,
    head: isRecord ? undefined : '"null"',
    members: keys.map((key) => record[key]),
    labelOf: (i) => json(keys[i]) + (isRecord ? ':' : ','),
    stepTo: (i) => (/^[a-z_$][\w$]*$/i.test(keys[i]!) ? `.${keys[i]}` : `[${json(keys[i])}]`),
  };
}

function formOfList(list: readonly unknown[]): Holder {
  let firstHole = 0;
  while (firstHole in list) firstHole++;
  if (firstHole >= list.length) return { members: list, stepTo: (i) => `[${i}]` };
  // A sparse list may be billions long.
  const indices = Object.keys(list).filter((key) => /^\d+$/.test(key));
  return {
    head: `${SPARSE},${list.length}`,
    members: indices.map((index) => list[Number(index)]),
    labelOf: (i) => `${indices[i]},`,
    stepTo: (i) => `[${indices[i]}]`,
  };
}

function formOfMap(map: Map<unknown, unknown>): Holder {
  let key: unknown;
  function* keysAndValues(): Generator<unknown> {
    for (const entry of map) {
      [key] = entry;
      yield* entry;
    }
  }
  const shown = (): string =>
    typeof key === 'string' ? json(key) : Object(key) === key ? '...' : String(key);
  return { head: '"Map"', members: keysAndValues(), stepTo: () => `.get(${shown()})` };
}

/** The rest of a view's buffer may be large, or another state's secret. */
function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): ArrayBufferLike {
  const isWhole = byteLength === buffer.byteLength && !flawOf(buffer, tagOf(buffer));
  return isWhole ? buffer : new Uint8Array(buffer, byteOffset, byteLength).slice().buffer;
}

/** Few enough to be a call's arguments, and a multiple of the three that base64 takes at a time. */
const BYTES_AT_ONCE = 3 * 1024;

function base64Of(buffer: ArrayBuffer): string {
  checkLength((buffer.byteLength * 4) / 3);
  const bytes = new Uint8Array(buffer);
  let text = '';
  for (let i = 0; i < bytes.length; i += BYTES_AT_ONCE) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + BYTES_AT_ONCE)));
  }
  return text;
}
