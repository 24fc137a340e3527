import { TreeStateError } from '@treestate/core';
import { TreeBuilder } from '@treestate/core/builder';
import { load } from '@treestate/core/persist';
import { expect, test } from 'vitest';
import { defineUnchecked, start, thrownBy } from '../support/harness.js';

test.for([
  [{ on: { go: 'lot' }, states: { lit: {} } }, 'UNKNOWN_STATE', 'root', '"lot"'],
  [{ states: { a: { entry() {} } } }, 'UNKNOWN_FIELD', 'a', '"entry"'],
  [{ states: { a: { onEnter: 5 } } }, 'BAD_DEFINITION', 'a', '"onEnter"'],
  [{ states: { a: { after: { delay: -1 } } } }, 'BAD_DELAY', 'a', '"-1"'],
  [{ states: { a: { initial: 'b', states: { c: {} } }, b: {} } }, 'BAD_INITIAL', 'a', '"b"'],
  [{ on: { go: { to: ['a', 'b'] } }, states: { a: {}, b: {} } }, 'BAD_TARGET', 'root', '"b"'],
  [{ states: { a: { states: { a: {} } } } }, 'DUPLICATE_STATE', 'a', '"a"'],
  [{ on: { $go: {} } }, 'RESERVED_NAME', 'root', '"$go"'],
] as const)(
  '%j keeps its check, code, state and the name at fault',
  ([config, code, state, name]) => {
    const error = thrownBy(() => defineUnchecked(config));
    expect(error).toMatchObject({ code, state, message: expect.stringContaining(name) });
  },
);

test('an error has no sentence and no hint', () => {
  const { message } = thrownBy(() =>
    defineUnchecked({ states: { dark: { on: { press: 'lot' } }, lit: {} } }),
  );
  expect(message).toBe('State "dark": UNKNOWN_STATE "lot"');
});

test('the errors of steps and of the other entry points are of the same class', () => {
  const tree = defineUnchecked({ on: { go: () => 'root' } });
  expect(start(tree).send('go').error).toBeInstanceOf(TreeStateError);
  expect(() => load(tree, 'nonsense')).toThrow(TreeStateError);
  expect(() => new TreeBuilder().state(undefined as never)).toThrow(TreeStateError);
});
