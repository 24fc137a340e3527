import { combineHandlers, type HandlerContext } from '@treestate/core';
import { expect, test } from 'vitest';
import { defineUnchecked, flush, libraryError, start, thrownBy } from '../support/harness.js';

const isOpen = () => false;
const decline = ({ unhandled }: HandlerContext) => unhandled();

const startWith = (go: unknown, options?: { exclusive: boolean }) => {
  const on = { '*': combineHandlers({ on: { go } } as never, options) };
  return start(defineUnchecked({ states: { a: { on }, b: {} } }));
};

test('the first handler that does not decline wins', () => {
  expect(startWith([{ when: isOpen }, decline, 'b']).send('go').entered).toEqual(['b']);
});

test('with exclusive, the first whose guard passes is the last that is asked', () => {
  expect(startWith([decline, 'b'], { exclusive: true }).send('go').status).toBe('unhandled');
});

test('a refusal names the guard inside, and can agrees', () => {
  const { machine, send } = startWith({ when: isOpen, to: 'b' });
  expect(send('go').refusedBy).toEqual([{ state: 'a', guard: 'isOpen' }]);
  expect([machine.snapshot.can('go'), machine.snapshot.can('other')]).toEqual([false, false]);
});

test("an async handler's timeout and targets still hold", async () => {
  const slow = startWith({ timeout: 10, handle: () => new Promise(() => {}) });
  const stray = startWith({
    targets: ['a'],
    handle: async ({ goTo }: HandlerContext) => goTo('b'),
  });
  slow.send('go');
  stray.send('go');
  slow.clock.advance(10);
  await flush();
  expect([...slow.errors, ...stray.errors]).toEqual([
    libraryError('TIMEOUT', 'a'),
    libraryError('UNDECLARED_TARGET', 'a'),
  ]);
});

test('it takes one field of handlers', () => {
  expect(thrownBy(() => combineHandlers({ on: {}, always: [] })).code).toBe('BAD_DEFINITION');
  expect(thrownBy(() => combineHandlers({ task() {} } as never)).code).toBe('UNKNOWN_FIELD');
});
