import { isPlain } from '../base/values.js';

/**
 * A text that is the same for two values with the same contents. Identity cannot serve, because
 * every run makes its data anew. An object met again is given by its number, which cuts cycles.
 */
export function fingerprint(value: unknown, seen: Map<object, number> = new Map()): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (seen.has(value)) return `^${seen.get(value)}`;

  seen.set(value, seen.size);
  const print = (part: unknown): string => fingerprint(part, seen);
  if (Array.isArray(value)) return `[${value.map(print)}]`;

  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${value.constructor?.name}(${print(hiddenContents(value))})${print(fields)}`;
}

/** What a built-in object holds besides its enumerable fields. */
function hiddenContents(value: object): unknown {
  if (isPlain(value)) return undefined;
  if (isA(value, 'Map') || isA(value, 'Set')) return [...(value as Iterable<unknown>)];
  if (isA(value, 'Date')) return (value as Date).getTime();
  if (isA(value, 'Blob') || isA(value, 'File')) {
    const { size, type, name } = value as File;
    return [size, type, name];
  }
  if (isA(value, 'Error') || isA(value, 'RegExp') || isA(value, 'URL')) return `${value}`;
  return undefined;
}

/** A host may lack the class, and under Jest a value that Node made has a class of another realm. */
function isA(value: object, name: string): boolean {
  const type = (globalThis as Record<string, unknown>)[name];
  if (typeof type === 'function' && value instanceof type) return true;
  return Object.prototype.toString.call(value) === `[object ${name}]`;
}
