import { inspect, peek } from './inspect.js';
import type { Path } from './path.js';
import type { Place } from './redact.js';
import { clip, quote } from './text.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface PlainOptions extends Place {
  /** Levels to go down. Default: 8. */
  readonly depth?: number;
  /** Entries to keep of each collection. Default: 50. */
  readonly breadth?: number;
  /** Roughly the most characters that the result takes as JSON. Default: 4,000. */
  readonly length?: number;
}

/**
 * A bounded, redacted copy of any value that JSON can hold. It is for reading, not for restoring:
 * what JSON lacks becomes text (`"10n"`, `"[circular]"`), maps become objects and sets arrays.
 */
export function toPlain(value: unknown, options: PlainOptions = {}): Json {
  const { depth = 8, breadth = 50, length = 4000, hides } = options;
  let room = length;

  const spend = (text: string): string => {
    // No one string takes all the room, so that its neighbours still show.
    const share = Math.max(Math.floor(room / 2), 80);
    let kept = clip(text, share);
    // Escapes can make a string six times as long in JSON.
    while (quote(kept).length > share * 1.5) kept = clip(kept, kept.length >> 1);
    room -= quote(kept).length + 2;
    return kept;
  };

  const copy = (value: unknown, path: Path, above: unknown[]): Json => {
    if (above.includes(value)) return spend('[circular]');
    const { kind, text, size, entries } = inspect(value, { path, hides });
    if (kind === 'primitive' && typeof value === 'string') return spend(value);
    if (kind === 'primitive' || kind === 'opaque') {
      const spelt = spend(text);
      const fits = value === null || typeof value === 'boolean' || Number.isFinite(value);
      return fits && kind === 'primitive' ? (value as Json) : spelt;
    }

    if (kind === 'error' && !size) return spend(text);

    room -= 4;
    const isList = kind === 'array' || kind === 'set';
    const copied: [string, Json][] = [];
    for (const [key, item] of entries(0, above.length < depth ? breadth : 0)) {
      if (room <= 0) break;
      copied.push([isList ? '' : spend(`${key}`), copy(item, [...path, key], [...above, value])]);
    }
    if (copied.length < size) {
      copied.push(['…', spend(`${isList ? '… ' : ''}${size - copied.length} more`)]);
    }
    if (kind === 'error') copied.unshift(['message', spend(text)]);
    return isList ? copied.map(([, item]) => item) : Object.fromEntries(copied);
  };

  return copy(value, options.path ?? [], []);
}

export const isPlain = (value: unknown): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Whether a copy that `toPlain` made has lost nothing. */
export function isExactCopy(value: unknown, copy: Json): boolean {
  if (typeof copy !== 'object' || !copy) return value === copy;
  if (!value || !(Array.isArray(value) || isPlain(value))) return false;
  const entries = Object.entries(copy);
  return (
    entries.length === Object.keys(value).length &&
    entries.every(([key, item]) => isExactCopy(peek(value, key), item))
  );
}
