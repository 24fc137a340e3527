import { TreeStateError } from '../index.js';
import { isError, partsOf } from './error-values.js';
import { tagOf } from './value-kinds.js';

const MAX_BYTES = 64 * 2 ** 20;

export const tooLarge = (): TreeStateError =>
  new TreeStateError('SAVE_TOO_LARGE', 'The save is over 64 MB. Omit its largest data.');

export function checkSize(text: string): void {
  // A UTF-16 unit is one to three bytes of UTF-8, so most texts need no counting.
  if (text.length * 3 <= MAX_BYTES) return;
  if (text.length > MAX_BYTES || bytesOf(text) > MAX_BYTES) {
    throw tooLarge();
  }
}

/** Roughly how much one value adds to a save, not counting the values in it. */
export function weightOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return 1 + value.length;
  if (typeof value !== 'object' || !value) return 1;
  const { byteLength, size } = value as { byteLength?: unknown; size?: unknown };
  const count = byteLength ?? size;
  return 1 + (typeof count === 'number' && count > 0 ? count : 0);
}

/**
 * Whether values are sure to be too large. Writing takes many times the memory of the text, so this
 * counts the bytes that they need at least, and stops at the limit.
 */
export function areTooLarge(values: readonly unknown[]): boolean {
  const seen = new Set<unknown>();
  const open: Iterator<unknown>[] = [values.values()];
  let bytes = 0;
  let digits = 1;

  while (open.length && bytes <= MAX_BYTES) {
    const { done, value } = open.at(-1)!.next();
    if (done) {
      open.pop();
      continue;
    }
    // Each value is written once, and referred to by its position and a comma.
    bytes += 2;
    if (value === undefined || seen.has(value)) continue;
    if (seen.add(value).size > 10 ** digits) digits++;
    bytes += digits;

    if (typeof value === 'string') bytes += value.length + 4;
    else if (typeof value === 'number') bytes += Number.isFinite(value) ? `${value}`.length : 0;
    else if (typeof value === 'object' && value) {
      const [own, inner] = contentsOf(value);
      bytes += own;
      if (inner) open.push(inner[Symbol.iterator]());
    }
  }
  return bytes > MAX_BYTES;
}

/** An object's own bytes, and the values in it. */
function contentsOf(value: object): [bytes: number, values?: Iterable<unknown>] {
  const tag = tagOf(value);
  if (Array.isArray(value)) return [1, elementsOf(value)];
  if (tag === 'Set') return [9, value as Set<unknown>];
  if (tag === 'Map') return [9, keysAndValuesOf(value as Map<unknown, unknown>)];
  if (tag === 'Date') return [Number.isNaN(Number(value)) ? 0 : 39];
  if (tag === 'ArrayBuffer') return [((value as ArrayBuffer).byteLength * 4) / 3];
  if (ArrayBuffer.isView(value)) {
    const isWhole = value.byteLength === value.buffer.byteLength;
    return isWhole ? [0, [value.buffer]] : [(value.byteLength * 4) / 3];
  }
  const record = isError(value, tag) ? partsOf(value) : value;
  // A key has two escaped quotes and a colon.
  return [Object.keys(record).reduce((sum, key) => sum + key.length + 5, 1), Object.values(record)];
}

function* elementsOf(list: readonly unknown[]): Generator<unknown> {
  let i = 0;
  while (i in list) yield list[i++];
  // A sparse list may be billions long.
  if (i < list.length) yield* Object.values(list).slice(i);
}

function* keysAndValuesOf(map: Map<unknown, unknown>): Generator<unknown> {
  for (const entry of map) yield* entry;
}

/** Counted by hand, because Jest's jsdom has no `TextEncoder`. */
function bytesOf(text: string): number {
  let bytes = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    if (point > 0xffff) at++;
  }
  return bytes;
}
