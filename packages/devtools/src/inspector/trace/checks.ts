import { TreeStateError } from '@treestate/core';
import { type Path, pathText, preview } from '../../values/index.js';

/** Throws unless a value, found at `path` in a trace, has the right shape. */
export type Check = (value: unknown, path: Path) => void;

export function reject(path: Path, expected: string, found: unknown): never {
  const actual = found === undefined ? 'missing' : preview(found, { length: 40 });
  throw new TreeStateError(
    'BAD_TRACE',
    `This trace is damaged: ${pathText(path)} should be ${expected}, but is ${actual}. Export it again.`,
  );
}

export function that(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => void (test(value) || reject(path, expected, value));
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const text: Check = that('text', (value) => typeof value === 'string');
export const number: Check = that('a number', Number.isFinite);

export const oneOf = (choices: readonly unknown[]): Check =>
  that(`one of ${choices.join(', ')}`, (value) => choices.includes(value));

export const indexBelow = (count: number, what: string): Check =>
  that(
    `the index of ${what}`,
    (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) < count,
  );

export function optional(check: Check): Check {
  return (value, path) => void (value === undefined || check(value, path));
}

export function listOf(check: Check, most: number = Infinity): Check {
  return (value, path) => {
    if (!Array.isArray(value)) reject(path, 'a list', value);
    if (value.length > most) reject(path, `a list of at most ${most}`, value);
    value.forEach((item, i) => check(item, [...path, i]));
  };
}

/** Fields that are not named are passed over. */
export function fields(checks: Record<string, Check>): Check {
  return (value, path) => {
    if (!isRecord(value)) reject(path, 'an object', value);
    for (const [key, check] of Object.entries(checks)) check(value[key], [...path, key]);
  };
}
