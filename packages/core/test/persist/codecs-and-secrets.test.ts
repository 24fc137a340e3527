import { inspect } from 'node:util';
import { defineTree, nestedEach } from '@treestate/core';
import { load, save } from '@treestate/core/persist';
import { describe, expect, test, vi } from 'vitest';
import { boom, create, explode, start, thrownBy } from '../support/harness.js';
import { Money, moneyCodec } from './support.js';

const holding = (data: unknown, meta = {}) =>
  start(defineTree({ states: { till: { data: () => data, meta } } })).machine;

const inChildren = (data: unknown) => {
  const child = defineTree({ states: { till: { data: () => data } } });
  const machine = nestedEach(child, { each: () => ({ north: 0 }) });
  return start(defineTree({ states: { branches: { machine } } })).machine;
};

describe('data that cannot be saved', () => {
  test.each([
    [
      'a class instance',
      { lines: [{ price: new Money(1) }] },
      /data\.till\.lines\[0\]\.price.*Money/,
    ],
    ['a function', new Map([['next', () => {}]]), /data\.till\.get\("next"\).*function/],
    ['a symbol', { id: Symbol() }, /data\.till\.id.*symbol/],
    ['a promise', { reply: Promise.resolve() }, /data\.till\.reply.*Promise/],
    [
      "a function in an error's field",
      { failure: Object.assign(new Error(), { retry() {} }) },
      /data\.till\.failure\.retry.*function/,
    ],
    ['a __proto__ key', JSON.parse('{ "__proto__": 1 }'), /data\.till.*__proto__/],
    [
      'a getter that throws',
      Object.defineProperty({}, 'x', { get: explode, enumerable: true }),
      /boom/,
    ],
    ['endless depth', Array.from({ length: 1e5 }).reduce((next) => ({ next }), null), /data\.till/],
  ])('such as %s is named by state and path', (_, data, path) => {
    const error = thrownBy(() => save(holding(data)));
    expect(error).toMatchObject({ code: 'UNSAVEABLE', state: 'till' });
    expect(error.message).toMatch(path);
  });

  test('in a nested machine is named with its owner and key', () => {
    const error = thrownBy(() => save(inChildren({ cash: new Money(1) })));
    expect(error.message).toContain('children.branches["north"].data.till.cash');
  });

  test('in a waiting message is named too', () => {
    const { machine, send } = start(defineTree({ on: { pay: ({ defer }) => defer() } }));
    send({ type: 'pay', sum: new Money(1) });
    expect(thrownBy(() => save(machine)).message).toContain('deferred[0].sum');
  });

  test('gives an error that does not carry the data to a log', () => {
    const error = thrownBy(() => save(holding({ token: 'hunter2', cash: new Money(1) })));
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
  });

  test('includes any that load would find too large', () => {
    expect(thrownBy(() => save(holding('x'.repeat(2 ** 26)))).code).toBe('SAVE_TOO_LARGE');
  });
});

describe('a codec', () => {
  const codecs = { till: moneyCodec };

  test('carries a class instance there and back', () => {
    const machine = holding(new Money(0));
    const { data } = load(machine.tree, save(machine, { codecs }), { codecs });
    expect(data).toStrictEqual({ till: new Money(0) });
  });

  test("may be in the state's meta, and one in the options comes first", () => {
    const machine = holding(new Money(5), { codec: moneyCodec });
    const text = save(machine);
    expect(load(machine.tree, text).data.till).toStrictEqual(new Money(5));
    const doubling = { till: { ...moneyCodec, decode: (cents: number) => new Money(cents * 2) } };
    expect(load(machine.tree, text, { codecs: doubling }).data.till).toStrictEqual(new Money(10));
  });

  test('reaches nested machines through children', () => {
    const machine = inChildren(new Money(5));
    const options = { children: { branches: { codecs } } };
    const { children } = load(machine.tree, save(machine, options), options);
    expect(children.branches![0]!.checkpoint.data).toStrictEqual({ till: new Money(5) });
  });

  test('that load is not given is an error, not a number where an object was', () => {
    const machine = holding(new Money(5));
    const error = thrownBy(() => load(machine.tree, save(machine, { codecs })));
    expect(error).toMatchObject({ code: 'MISSING_CODEC', state: 'till' });
  });

  test('is not asked to decode what it did not encode', () => {
    const machine = holding({ cents: 5 });
    expect(load(machine.tree, save(machine), { codecs }).data).toStrictEqual({
      till: { cents: 5 },
    });
  });

  test('that throws, or is async, is named', () => {
    const machine = holding(new Money(5));
    const text = save(machine, { codecs });
    const broken = { codecs: { till: { encode: explode, decode: explode } } };
    const slow = { codecs: { till: { ...moneyCodec, decode: async () => explode() } } };
    const failure = { code: 'CODEC_FAILED', state: 'till' };
    expect(thrownBy(() => save(machine, broken))).toMatchObject({ ...failure, cause: boom });
    expect(thrownBy(() => load(machine.tree, text, broken))).toMatchObject({
      ...failure,
      cause: boom,
    });
    expect(thrownBy(() => load(machine.tree, text, slow))).toMatchObject(failure);
  });
});

describe('omit', () => {
  const SECRET = '4000 1234 5678 9010';
  const tree = defineTree({
    data: { items: 2 },
    states: { paying: { data: () => ({ card: '' }) } },
  });
  const paying = () => {
    const { machine } = start(tree);
    machine.data('paying').update(() => ({ card: SECRET }));
    return machine;
  };

  test("keeps a state's data out of the text, and it starts afresh", () => {
    expect(save(paying())).toContain(SECRET);
    const text = save(paying(), { omit: ['paying'] });
    expect(text).not.toContain(SECRET);
    const { machine } = start(tree, { from: load(tree, text) });
    expect(machine.snapshot.data).toEqual({ root: { items: 2 }, paying: { card: '' } });
  });

  test('does not show the data to a codec, nor mind that it cannot be saved', () => {
    const encode = vi.fn();
    save(
      holding(() => {}, { codec: { encode, decode: encode } }),
      { omit: ['till'] },
    );
    expect(encode).not.toHaveBeenCalled();
  });

  test('reaches nested machines through children, even before they have resumed', () => {
    const machine = inChildren(SECRET);
    const options = { children: { branches: { omit: ['till'] } } };
    expect(save(machine, options)).not.toContain(SECRET);
    const { machine: unstarted } = create(machine.tree, { from: machine.checkpoint() });
    expect(save(unstarted)).toContain(SECRET);
    expect(save(unstarted, options)).not.toContain(SECRET);
  });

  test.each([
    ['a misspelt state', { omit: ['payign'] }, 'UNKNOWN_STATE', '"paying"'],
    ['a misspelt option', { omitt: ['paying'] }, 'BAD_OPTION', '"omitt"'],
    ['a name in place of a list', { omit: 'paying' }, 'BAD_OPTION', 'list'],
    ['children of a state that has none', { children: { paying: {} } }, 'BAD_OPTION', 'nested'],
  ])('with %s throws, and writes nothing', (_, options, code, hint) => {
    const error = thrownBy(() => save(paying(), options as never));
    expect(error.code).toBe(code);
    expect(error.message).toContain(hint);
  });

  test('throws for a state that could not be hiding anything', () => {
    const machine = inChildren(SECRET);
    expect(thrownBy(() => save(machine, { omit: ['branches'] })).code).toBe('BAD_OPTION');
    expect(thrownBy(() => save(machine, { omit: ['till'] })).code).toBe('UNKNOWN_STATE');
  });
});
