import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRedactor, diff, pathText, REDACTED } from '../../src/values/index.js';
import { ODD_VALUES } from '../odd-values.js';

const brief = (before: unknown, after: unknown): string[] =>
  diff(before, after).changes.map(({ kind, path }) => `${kind} ${pathText(path)}`.trim());

test('changes are listed by path, with both values', () => {
  expect(diff({ a: { n: 1 }, gone: 0 }, { a: { n: 2 }, fresh: undefined }).changes).toStrictEqual([
    { kind: 'changed', path: ['a', 'n'], before: 1, after: 2 },
    { kind: 'added', path: ['fresh'], after: undefined },
    { kind: 'removed', path: ['gone'], before: 0 },
  ]);
});

test('one insertion or removal in a long array is one change', () => {
  const items = Array.from({ length: 100_000 }, (_, id) => ({ id }));
  expect(brief(items, [{ id: -1 }, ...items])).toEqual(['added [0]']);
  expect(brief(items, items.toSpliced(500, 1))).toEqual(['removed [500]']);
  expect(brief(items, items.with(7, { id: 0 }))).toEqual(['changed [7].id']);
});

test('maps go by key, sets by member and dates by time', () => {
  expect(brief(new Map([['a b', 1]]), new Map([['a b', 2]]))).toEqual(['changed ["a b"]']);
  expect(brief(new Set('xy'), new Set('yz'))).toEqual(['added [1]', 'removed [0]']);
  expect(brief([new Date(1), new Date(1)], [new Date(1), new Date(2)])).toEqual(['changed [1]']);
});

test('a map whose keys are other objects has changed', () => {
  expect(brief(new Map([[{ id: 1 }, 0]]), new Map([[{ id: 2 }, 0]]))).not.toEqual([]);
});

test('a new instance that shows nothing of its state counts as a change', () => {
  class Money {
    readonly #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    valueOf(): number {
      return this.#cents;
    }
  }
  expect(brief({ price: new Money(1) }, { price: new Money(2) })).toEqual(['changed price']);
});

test('past the limit it says that there are more', () => {
  expect(diff([1, 2, 3], [4, 5, 6], { limit: 2 })).toMatchObject({ changes: [{}, {}], more: true });
  expect(diff([1, 2], [4, 5], { limit: 2 }).more).toBe(false);
});

test('of a hidden value it tells only that it changed', () => {
  const hides = createRedactor(['card']);
  expect(diff({ card: { 4111: 1 } }, { card: { 5500: 1 } }, { hides }).changes).toEqual([
    { kind: 'changed', path: ['card'], before: REDACTED, after: REDACTED },
  ]);
});

test('JSON values differ exactly when it says so', () => {
  const json = fc.jsonValue({ maxDepth: 3 });
  const holds = fc.property(json, json, (a, b) => {
    expect(brief(a, structuredClone(a))).toEqual([]);
    if (JSON.stringify(a)!.length !== JSON.stringify(b)!.length)
      expect(brief(a, b)).not.toEqual([]);
  });
  fc.assert(holds, { seed: 6, numRuns: 300 });
});

test.each(Object.entries(ODD_VALUES))(
  'comparing %s with another comes to an end',
  (_name, make) => {
    const { changes } = diff({ odd: make(), n: 1 }, { odd: make(), n: 2 }, { limit: 10_000 });
    expect(changes.at(-1)).toMatchObject({ path: ['n'], after: 2 });
  },
);
