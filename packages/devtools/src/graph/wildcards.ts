/** Whether a key of `on` stands for a family of types: `'*'`, or `'prefix.*'`. */
export const isWildcard = (key: string): boolean => key === '*' || key.endsWith('.*');

/**
 * The keys of `on` that take a type, in the order they are asked: `a.b.c`, `a.b.*`, `a.*`, `*`. Given
 * a wildcard, the keys that take every type of its family.
 */
export function keysFor(type: string): string[] {
  if (!type.includes('.')) return type === '*' ? [type] : [type, '*'];
  const prefixes = [...type.matchAll(/\./g)].map(({ index }) => `${type.slice(0, index)}.*`);
  return [...new Set([type, ...prefixes.reverse(), '*'])];
}
