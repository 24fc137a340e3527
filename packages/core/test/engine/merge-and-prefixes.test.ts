import type { HandlerContext } from '@treestate/core';
import { expect, test } from 'vitest';
import { createLog, defineUnchecked, libraryError, start } from '../support/harness.js';

type Context = HandlerContext<{
  data: Record<string, Record<string, unknown>>;
  messages: { type: 'set'; fields: Record<string, unknown> };
}> & { message: { fields: Record<string, unknown> } };

function merging(data: unknown, fields: unknown) {
  const set = ({ merge, message }: Context) => merge('root', message.fields);
  const { send } = start(defineUnchecked({ data, on: { set } }));
  return send({ type: 'set', fields } as never);
}

test('merge replaces the fields that it is given, and leaves the old data alone', () => {
  const { previous, snapshot } = merging({ a: 1, b: 2 }, { b: 3 });
  expect([previous!.data, snapshot!.data]).toEqual([
    { root: { a: 1, b: 2 } },
    { root: { a: 1, b: 3 } },
  ]);
});

test('merge changes nothing if no field differs', () => {
  const { previous, snapshot } = merging({ a: 1, b: NaN }, { b: NaN });
  expect(snapshot).toBe(previous);
});

test('merge takes a field called __proto__ for a field', () => {
  const { snapshot } = merging({}, JSON.parse('{ "__proto__": { "admin": true } }'));
  expect((snapshot!.data as { root: { admin?: true } }).root.admin).toBeUndefined();
});

test.for([
  [[1], {}],
  [new Map(), {}],
  [5, {}],
  [null, {}],
  [{}, undefined],
  [{}, [1]],
])('merge refuses to join %o and %o', ([data, fields]) => {
  expect(merging(data, fields).error).toEqual(libraryError('BAD_MERGE', 'root'));
});

test.for([
  ['a.b.c', ['a.b.c', 'a.b.*', 'a.*', '*']],
  ['a.b', ['a.*', '*']],
  ['a', ['*']],
  ['ab.c', ['*']],
] as const)('%s is offered to %j in turn', ([type, keys]) => {
  const log = createLog();
  const declining = (key: string) => [key, (ctx: Context) => (log.add(key), ctx.unhandled())];
  const on = Object.fromEntries(['*', 'a.*', 'a.b.c', 'a.b.*'].map(declining));
  start(defineUnchecked({ on })).send(type);
  expect(log.take()).toEqual(keys);
});

test("a state's prefix comes before its parent's exact type, and can knows it", () => {
  const { machine, send } = start(
    defineUnchecked({ on: { 'a.b': {} }, states: { leaf: { on: { 'a.*': {} } } } }),
  );
  expect(send('a.b').handledBy).toBe('leaf');
  expect(['a.z', 'b.z'].map((type) => machine.snapshot.can(type))).toEqual([true, false]);
});
