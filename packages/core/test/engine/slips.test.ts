// Slips that the compiler would catch, as a JavaScript user makes them.
import { defineTree, type HandlerContext, nested, nestedEach } from '@treestate/core';
import { expect, test } from 'vitest';
import { createLog, defineUnchecked, flush, start } from '../support/harness.js';

test.each([
  ["returns a state's name", () => 'b'],
  ['does not return stop()', ({ stop }: HandlerContext) => void stop()],
  ['does not return defer()', ({ defer }: HandlerContext) => void defer()],
])('a handler that %s fails the step', (_, go) => {
  const { send } = start(defineUnchecked({ states: { a: { on: { go } }, b: {} } }));
  expect(send('go')).toMatchObject({ status: 'failed', error: { code: 'LOST_MOVE', state: 'a' } });
});

test.each(['before', 'after'])(
  "an async effect's cleanup runs once if it comes %s the exit",
  async (when) => {
    const log = createLog();
    const effect = async () => log.note('close');
    const { machine, send } = start(
      defineUnchecked({ states: { a: { effect, on: { go: 'b' } }, b: {} } }),
    );

    if (when === 'before') await flush();
    expect(log.take()).toEqual([]);
    send('go');
    await flush();
    machine.stop();

    expect(log.take()).toEqual(['close']);
  },
);

test('a lone tag is a whole tag', () => {
  const { snapshot } = start(defineUnchecked({ tags: 'busy' })).machine;
  expect([snapshot.hasTag('busy'), snapshot.hasTag('bus')]).toEqual([true, false]);
});

test('nested and nestedEach refuse a misspelt option', () => {
  const child = defineTree({});
  const unknown = expect.objectContaining({ code: 'UNKNOWN_FIELD' });
  expect(() => nested(child, { foward: false } as never)).toThrow(unknown);
  expect(() => nestedEach(child, { each: () => ({}), inptu: 1 } as never)).toThrow(unknown);
});
