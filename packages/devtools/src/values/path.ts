import { clip, isIdentifier, quote } from './text.js';

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

const MAX_KEY_LENGTH = 60;

/** As it would be written in code: `cart.items[2]["gift wrap"]`. */
export function pathText(path: Path): string {
  const parts = path.map((key, at) => {
    if (typeof key === 'number') return `[${key}]`;
    const short = clip(key, MAX_KEY_LENGTH);
    return isIdentifier(short) ? `${at ? '.' : ''}${short}` : `[${quote(short)}]`;
  });
  return parts.join('');
}
