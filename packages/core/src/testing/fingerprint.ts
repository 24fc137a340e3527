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
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Date) return value.getTime();
  if (value instanceof Blob) return [value.size, value.type, (value as File).name];
  if (value instanceof Error || value instanceof RegExp || value instanceof URL) return `${value}`;
  return undefined;
}
