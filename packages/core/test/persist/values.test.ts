import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { createMachine, defineTree } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { stringify } from 'devalue';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/harness.js';
import { seeded } from '../support/random-runs.js';

const tree = defineTree({ data: ({ input }) => input });
const saveOf = (input: unknown): string => save(createMachine(tree, { input }));
const copyOf = <T>(value: T): T => load(tree, saveOf(value)).data.root as T;

afterEach(() => void vi.unstubAllGlobals());

describe('an error', () => {
  class HttpError extends RangeError {
    override name = 'HttpError';
    status = 503;
  }

  test.each([
    new Error('plain'),
    new Error(),
    new TypeError('outer', { cause: new SyntaxError('inner', { cause: { at: new Date(0) } }) }),
    new Error('no cause', { cause: undefined }),
    new AggregateError([new URIError('one'), 'two'], 'several'),
    Object.assign(new Error('system'), { code: 'ENOENT', errno: -2 }),
  ])('comes back whole: %s', (error) => {
    const copy = copyOf(error);
    expect(copy).toStrictEqual(error);
    expect(Object.keys(copy)).toEqual(Object.keys(error));
    expect('cause' in copy).toBe('cause' in error);
  });

  test("of the program's own class comes back as the built-in one, with its name and fields", () => {
    const copy = copyOf(new HttpError('busy'));
    expect(copy.constructor).toBe(RangeError);
    expect([String(copy), { ...copy }]).toEqual([
      'HttpError: busy',
      { name: 'HttpError', status: 503 },
    ]);
  });

  test('from an aborted signal, or from another realm, comes back too', () => {
    const copy = copyOf(AbortSignal.abort().reason);
    expect(copy).toBeInstanceOf(DOMException);
    expect([copy.name, copy.code]).toEqual(['AbortError', 20]);
    expect(copyOf(runInNewContext('new TypeError("far")'))).toStrictEqual(new TypeError('far'));
  });

  test('loses its stack, even one that is a field', () => {
    const error = new Error('outer', { cause: new Error('inner') });
    Object.defineProperty(error, 'stack', { value: error.stack, enumerable: true });
    expect(saveOf(error)).not.toContain('values.test');
    expect(copyOf(error).stack).toBe('Error: outer');
  });

  test('may be shared, and part of a cycle', () => {
    const error = new Error('loop');
    const data = { error, again: error };
    Object.assign(error, { cause: error, data });
    const copy = copyOf(data);
    expect(copy.again).toBe(copy.error);
    expect(copy.error.cause).toBe(copy.error);
    expect(Reflect.get(copy.error, 'data')).toBe(copy);
  });
});

describe('a view of a buffer', () => {
  const bytes = Uint8Array.from({ length: 32 }, (_, i) => i);

  test.each<[string, ArrayBufferView]>([
    ['a typed array', new Uint16Array(bytes.buffer, 8, 2)],
    ['a DataView', new DataView(bytes.buffer, 8, 4)],
    ['a view of shared memory', new Int8Array(new SharedArrayBuffer(4)).fill(7)],
  ])('such as %s saves only its own bytes', (_, view) => {
    const copy = copyOf(view);
    expect(copy.constructor).toBe(view.constructor);
    expect([...new Uint8Array(copy.buffer)]).toEqual([
      ...new Uint8Array(view.buffer, view.byteOffset, view.byteLength),
    ]);
  });

  test('that is a Buffer stays one where there are such', () => {
    const text = saveOf(Buffer.from('tea'));
    expect(text.length).toBeLessThan(400);
    expect(load(tree, text).data.root).toStrictEqual(Buffer.from('tea'));
  });

  test('that covers all of it still shares it', () => {
    const [view, buffer] = copyOf([bytes, bytes.buffer] as const);
    expect(view.buffer).toBe(buffer);
  });
});

describe('the other types that devalue knows', () => {
  test.each(
    Object.entries({
      'boxed values': [Object(1), Object(NaN), Object('a'), Object(false), Object(1n)],
      'an invalid date': new Date(NaN),
      URLSearchParams: new URLSearchParams('a=1&a=2'),
      'a list with holes': Object.assign([], { 2: 'c' }),
      'a bare object': Object.assign(Object.create(null), { a: 1 }),
      'big integers': BigInt64Array.of(-1n),
      'a map from another realm': runInNewContext('new Map([[1, [2]]])'),
    }),
  )('come back equal: %s', (_, value) => {
    expect(copyOf(value)).toEqual(value instanceof Object ? value : structuredClone(value));
  });

  test('a list may be sparse and very long', () => {
    const copy = copyOf(Object.assign([], { 4e9: 'last' }));
    expect(Object.entries(copy)).toEqual([['4000000000', 'last']]);
  });

  test('a regular expression keeps its place', () => {
    const pattern = /a/g;
    pattern.test('banana');
    expect(copyOf(pattern).exec('banana')!.index).toBe(3);
  });

  class PlainDate {
    constructor(readonly text: string) {}
    static from = (text: string) => new PlainDate(text);
    get [Symbol.toStringTag]() {
      return 'Temporal.PlainDate';
    }
    toString() {
      return this.text;
    }
  }

  test('a Temporal value needs the global Temporal', () => {
    const date = new PlainDate('2026-01-02');
    expect(thrownBy(() => saveOf({ date })).message).toMatch(/data\.root\.date.*global Temporal/);
    vi.stubGlobal('Temporal', { PlainDate });
    expect(copyOf(date).text).toBe(date.text);
  });

  test.each(
    Object.entries({
      'a subclass of Map': new (class Cache extends Map {})(),
      'a subclass of Array': new (class Stack extends Array {})(),
      'a subclass of Date': new (class ZonedDate extends Date {})(),
      'a subclass of a typed array': new (class Pixels extends Uint8Array {})(1),
      'a list with a field': Object.assign([1], { total: 1 }),
      'a list with a symbol key': Object.assign([1], { [Symbol()]: 1 }),
      'a date with a field': Object.assign(new Date(), { zone: 'UTC' }),
      'a typed array with a field': Object.assign(new Uint8Array(2), { width: 2 }),
      'an object that passes for a URL': Object.create({ [Symbol.toStringTag]: 'URL' }),
      'inherited fields': Object.create(Object.assign(Object.create(null), { a: 1 })),
      'a resizable buffer': Reflect.construct(ArrayBuffer, [1, { maxByteLength: 2 }]),
      'shared memory': new SharedArrayBuffer(1),
      'a boxed symbol': Object(Symbol()),
      'a WeakMap': new WeakMap(),
      Math,
    }),
  )('are refused, with their path, where they would come back as less: %s', (_, value) => {
    const error = thrownBy(() => saveOf({ list: [value] }));
    expect(error.code).toBe('UNSAVEABLE');
    expect(error.message).toContain('data.root.list[0]: ');
  });
});

test('any value is refused or comes back equal', () => {
  const values = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  });
  const property = fc.property(values, (value) => {
    fc.pre(!fc.stringify(value).includes('__proto__'));
    expect(copyOf(value)).toEqual(value);
  });
  fc.assert(property, { seed: 20260301, numRuns: 300 });
});

test.each<[string, (next: unknown) => unknown]>([
  ['objects', (next) => ({ next })],
  ['lists', (next) => [next]],
  ['errors', (cause) => new Error('', { cause })],
])('%s are read at any depth that they are written at', (_, wrap) => {
  let value: unknown;
  for (let depth = 0; depth < 50_000; depth += 250) {
    for (let i = 0; i < 250; i++) value = wrap(value);
    let text;
    try {
      text = saveOf(value);
    } catch (error) {
      expect(error).toMatchObject({ code: 'UNSAVEABLE' });
      return expect(depth).toBeGreaterThanOrEqual(500);
    }
    load(tree, text);
  }
  expect.unreachable('No depth was refused.');
});

test("values are written as devalue's own writer would", () => {
  const all = {
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
  };
  const values = fc.anything({
    ...all,
    withNullPrototype: true,
    withTypedArray: true,
    key: fc.string().map((key) => `k${key}`),
    stringUnit: 'binary',
  });
  fc.assert(
    fc.property(values, (value) => {
      const twice = [value, value];
      const table = (JSON.parse(saveOf(twice)) as { values: string }).values;
      expect(JSON.parse(table)).toEqual(JSON.parse(stringify([twice])));
    }),
    seeded(500),
  );
});

describe('size', () => {
  test('data a little under the limit is saved', () => {
    const rows = Array.from({ length: 250_000 }, (_, id) => `${id}`.padEnd(240, 'x'));
    expect(saveOf(rows).length).toBeGreaterThan(62e6);
  });

  test.each([
    ["rows(2e6, (id) => ({ id, name: 'row ' + id, paid: true }))", 'SAVE_TOO_LARGE'],
    ['new Uint8Array(1e9)', 'SAVE_TOO_LARGE'],
    ['rows(2e6, (id) => ({ id }))', '2000000'],
  ])('within a small heap, %s gives %s', (data, expected) => {
    const contents = `
      import { createMachine, defineTree } from './index.ts';
      import { load, save } from './persist/index.ts';
      const rows = (length, make) => Array.from({ length }, (_, id) => make(id));
      const tree = defineTree({ data: () => ${data} });
      const write = () => save(createMachine(tree));
      try { console.log(load(tree, write()).data.root.length); } catch (error) { console.log(error.code); }`;
    const resolveDir = fileURLToPath(new URL('../../src', import.meta.url));
    const built = buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false });
    const output = execFileSync(process.execPath, ['--max-old-space-size=512'], {
      input: built.outputFiles[0]!.text,
      encoding: 'utf8',
    });
    expect(output.trim()).toBe(expected);
  });
});
