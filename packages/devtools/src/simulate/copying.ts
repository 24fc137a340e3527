export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** Maps a field that holds one value or a list. A list stays one, since events tell the two apart. */
export function mapEach<T, U>(
  given: T | readonly T[] | undefined,
  map: (each: T, index?: number) => U,
): U | U[] | undefined {
  if (given === undefined) return undefined;
  return Array.isArray(given) ? given.map(map) : map(given as T);
}

export const withoutGaps = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
