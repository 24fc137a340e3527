import type { Place } from './redact.js';
import { clip, printable, quote } from './text.js';

export type Entry = readonly [key: string | number, value: unknown];

/** One level of a value. Making and reading it never throws, and calls none of an object's getters. */
export interface Inspection {
  /** `opaque` is what has no parts worth showing: a function, a date, a DOM node, a promise. */
  readonly kind: 'primitive' | 'opaque' | 'object' | 'error' | 'array' | 'map' | 'set';
  /** Printable and short. For what has entries, a heading such as `Map(3)`, or none if plain. */
  readonly text: string;
  /** How many entries it has. */
  readonly size: number;
  /** A page of its entries. */
  entries(start: number, count: number): Entry[];
}

/** Stands in for a value that must not or cannot be read. */
class Placeholder {
  constructor(readonly text: string) {}
}

export const REDACTED: object = new Placeholder('[redacted]');
const GETTER = new Placeholder('[getter]');
const UNREADABLE = new Placeholder('[unreadable]');

const MAX_TEXT = 200;

/** Looks one level into any value. Whatever `hides` names comes back as `REDACTED`. */
export function inspect(value: unknown, { path = [], hides }: Place = {}): Inspection {
  const found = attempt(() => classify(hides?.(path, value) ? REDACTED : value));
  if (!found) return classify(UNREADABLE);
  const screen = ([key, item]: Entry): Entry => [
    key,
    hides?.([...path, key], item) ? REDACTED : item,
  ];
  return {
    ...found,
    entries: (start, count) => {
      const end = Math.min(found.size, start + count);
      return (start < end && attempt(() => found.entries(start, end - start).map(screen))) || [];
    },
  };
}

/** Proxies, and objects that only pose as built-in ones, can throw at any touch. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function classify(value: unknown): Inspection {
  if (typeof value === 'function') return atom('opaque', `[function ${value.name || '…'}]`);
  if (typeof value === 'string') return { ...atom('primitive', ''), text: stringText(value) };
  if (typeof value !== 'object' || !value) return atom('primitive', primitiveText(value));
  if (value instanceof Placeholder) return atom('opaque', value.text);
  if (Array.isArray(value)) return indexed('', value);

  // Tags work across frames, where `instanceof` does not.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Map' || tag === 'Set') return collection(tag, value as Set<unknown>);
  if (tag === 'Error' || value instanceof Error) return error(value as Error);
  if (ArrayBuffer.isView(value) && 'length' in value) {
    return indexed(`${tag}(${value.length})`, value as Uint8Array);
  }
  const text = tag === 'Object' ? actorText(value) : opaqueText(tag, value);
  return text ? atom('opaque', text) : keyed('object', className(value), value, Object.keys(value));
}

function atom(kind: 'primitive' | 'opaque', text: string): Inspection {
  return { kind, text: short(text), size: 0, entries: () => [] };
}

const short = (text: string): string => printable(clip(text, MAX_TEXT));
const stringText = (text: string): string => quote(clip(text, MAX_TEXT));

function primitiveText(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function opaqueText(tag: string, value: object): string | undefined {
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  if (tag === 'RegExp' || tag === 'URL') return String(value);
  if (tag === 'File') return `[File ${(value as File).name}]`;
  if ('nodeType' in value && 'nodeName' in value) {
    const { nodeName, id } = value as Element;
    return `<${nodeName.toLowerCase()}${id && typeof id === 'string' ? `#${id}` : ''}>`;
  }
  // The platform's objects keep their state behind getters, and a window holds everything.
  return 'window' in value || !Object.keys(value).length ? `[${tag}]` : undefined;
}

/** An XState actor or machine leads to its whole system, and so to every other actor's secrets. */
function actorText(value: object): string | undefined {
  const isActor = peek(value, 'ref') === value && typeof peek(value, 'sessionId') === 'string';
  const kind = isActor ? 'actor' : peek(value, '__xstatenode') === true && 'machine';
  return kind ? `[${kind} ${String(peek(value, 'id'))}]` : undefined;
}

function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== 'Object' ? short(name) : '';
}

/** An own property, without running its getter. */
export function peek(holder: object, key: string | number): unknown {
  try {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    return property?.get ? GETTER : property?.value;
  } catch {
    return UNREADABLE;
  }
}

function indexed(text: string, items: ArrayLike<unknown>): Inspection {
  const entries = (start: number, count: number): Entry[] =>
    Array.from({ length: count }, (_, at) => [start + at, peek(items, start + at)]);
  return { kind: 'array', text, size: items.length, entries };
}

function keyed(kind: 'object' | 'error', text: string, from: object, keys: string[]): Inspection {
  const entries = (start: number, count: number): Entry[] =>
    keys.slice(start, start + count).map((key) => [key, peek(from, key)]);
  return { kind, text, size: keys.length, entries };
}

function error(value: Error): Inspection {
  const keys = new Set(Object.keys(value));
  for (const key of ['cause', 'errors']) if (Object.hasOwn(value, key)) keys.add(key);
  for (const key of ['name', 'message', 'stack']) keys.delete(key);
  const { name, message } = value;
  return keyed('error', short(message ? `${name}: ${message}` : `${name}`), value, [...keys]);
}

function collection(tag: 'Map' | 'Set', items: Set<unknown>): Inspection {
  const entries = (start: number, count: number): Entry[] => {
    const page: Entry[] = [];
    let at = 0;
    for (const [key, item] of items.entries()) {
      if (at >= start) page.push([tag === 'Set' ? at : mapKey(key), item]);
      if (++at >= start + count) break;
    }
    return page;
  };
  const size = Number(items.size);
  return { kind: tag === 'Map' ? 'map' : 'set', text: `${tag}(${size})`, size, entries };
}

const keyNumbers = new WeakMap<object, number>();
let keyCount = 0;

/** A key that is an object goes by a number of its own: its contents could be secret, or endless. */
function mapKey(key: unknown): string | number {
  if (typeof key === 'string' || typeof key === 'number') return key;
  if (Object(key) !== key) return primitiveText(key);
  if (!keyNumbers.has(key as object)) keyNumbers.set(key as object, ++keyCount);
  return `[object ${keyNumbers.get(key as object)}]`;
}
