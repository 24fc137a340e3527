// @vitest-environment jsdom
import { describe, expect, test, vi } from 'vitest';
import { createRedactor, inspect, preview, type Redact, toPlain } from '../../src/values/index.js';
import { ODD_VALUES } from '../odd-values.js';

class User {
  name = 'Ada';
}

test.each<[unknown, string]>([
  [{ a: 1, 'b c': [true, null, undefined] }, '{ a: 1, "b c": [true, null, undefined] }'],
  [[-0, NaN, 10n, Symbol('s'), '', {}], '[-0, NaN, 10n, Symbol(s), "", {}]'],
  [new Map([['k', new Set([1])]]), 'Map(1) { k: Set(1) { 1 } }'],
  [new User(), 'User { name: "Ada" }'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new RangeError('too\nfar'), 'RangeError: too\\nfar'],
  [new Uint8Array([1, 2]), 'Uint8Array(2) [1, 2]'],
  [[Promise.resolve(), /a/g, Math.max], '[[Promise], /a/g, [function max]]'],
  [Object.assign(document.createElement('input'), { id: 'email' }), '<input#email>'],
  [ODD_VALUES['a cycle']!(), '{ name: "loop", self: [circular] }'],
])('a preview reads like code (%#)', (value, expected) => {
  expect(preview(value)).toBe(expected);
});

test('a preview counts what it leaves out', () => {
  expect(preview(new Array(1000).fill(7), { length: 30 })).toBe('[7, 7, 7, 7, 7, … 995 more]');
});

test('a getter is never run', () => {
  const get = vi.fn();
  const value = Object.defineProperty({}, 'lazy', { get, enumerable: true });
  expect([preview(value), toPlain(value)]).toEqual(['{ lazy: [getter] }', { lazy: '[getter]' }]);
  expect(get).not.toHaveBeenCalled();
});

test('entries come a page at a time', () => {
  const items = Array.from({ length: 100_000 }, (_, at) => at * 2);
  for (const value of [items, new Set(items), new Map(items.entries())]) {
    expect(inspect(value).size).toBe(100_000);
    expect(inspect(value).entries(99_999, 50)).toEqual([[99_999, 199_998]]);
  }
});

test('a plain copy keeps JSON as it is, and spells out the rest', () => {
  const json = JSON.parse('{"a":[1,"two",null,{"__proto__":false}]}');
  expect(JSON.stringify(toPlain(json))).toBe(JSON.stringify(json));
  const rest = [1n, NaN, undefined, new Map([['k', new Set([1])]]), new Error('no', { cause: 1 })];
  expect(toPlain(rest)).toEqual([
    '1n',
    'NaN',
    'undefined',
    { k: [1] },
    { message: 'Error: no', cause: 1 },
  ]);
});

test.each(Object.entries(ODD_VALUES))('%s is shown within bounds', (_name, make) => {
  const value = make();
  expect(preview(value)).toMatch(/^\P{Cc}{1,80}$/u);
  expect(JSON.stringify(toPlain(value, { length: 1000 })).length).toBeLessThan(2000);
});

describe('redaction', () => {
  const value = {
    user: { Token: 's1', pin: 's2' },
    cards: [{ pin: 's3' }],
    map: new Map([['token', 's4']]),
  };
  const leaked = (redact: Redact): string[] => {
    const place = { path: ['data'], hides: createRedactor(redact), length: 500 };
    const [inText, inCopy] = [preview(value, place), JSON.stringify(toPlain(value, place))].map(
      (text) => text.match(/s\d/g) ?? [],
    );
    expect(inCopy).toEqual(inText);
    return inText!;
  };

  test('by key, at any depth and in any case', () =>
    expect(leaked(['token'])).toEqual(['s2', 's3']));
  test('by the end of a path', () => expect(leaked(['user.pin'])).toEqual(['s1', 's3', 's4']));
  test('with a wildcard', () => expect(leaked(['cards.*.pin'])).toEqual(['s1', 's2', 's4']));
  test('by a global expression', () => expect(leaked([/pin|token/gi])).toEqual([]));
  test('by value', () =>
    expect(leaked((_path, each) => each === 's2')).toEqual(['s1', 's3', 's4']));
  test('of the whole', () => expect(leaked(['data'])).toEqual([]));
  test('when the rule throws', () => expect(leaked(() => expect.unreachable())).toEqual([]));
});
