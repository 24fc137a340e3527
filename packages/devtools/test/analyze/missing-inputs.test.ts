import { createMachine } from '@treestate/core';
import { analyze } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { looseTree } from '../trees.js';
import { end, findingsOf } from './findings-of.js';

type Context = {
  input: unknown;
  message: { type: string };
  goTo(to: string, options?: object): unknown;
};
const reads = { data: ({ input }: Context) => input };

interface Parts {
  item?: object;
  open?: unknown;
  last?: object;
  back?: unknown;
  shop?: object;
}

/** `open`, `help` and `back` lead to `item`, away from it, and back by way of history. */
function shopWith(parts: Parts): object {
  const { item = reads, open = { to: 'item', input: () => 7 }, back = 'last', shop } = parts;
  const last = { history: 'shallow', ...parts.last };
  return {
    states: {
      shop: { on: { help: 'reading' }, states: { list: { on: { open } }, item, last }, ...shop },
      reading: { on: { back } },
    },
  };
}

const inner = {
  item: { states: { photo: {}, zoom: reads }, on: { z: 'photo' } },
  open: { to: 'zoom', input: () => 7 },
};
const first = { item: { states: { zoom: reads } }, open: inner.open };

test.each<[string, Parts, string | undefined]>([
  ['data that reads it', {}, ''],
  ['an entry hook that reads it', { item: { onEnter: (ctx: Context) => void ctx.input } }, ''],
  ['a state deep inside', { ...inner, last: { history: 'deep' } }, ''],
  ['a state that shallow history does not go down to', inner, undefined],
  ['the start of what shallow history resumes', first, ''],
  ['an input, which only the history state gets', { back: { to: 'last', input: () => 7 } }, ''],
  ['inputs for it', { back: { to: 'last', inputs: () => ({ item: 7 }) } }, undefined],
  ['inputs for another state', { back: { to: 'last', inputs: () => ({ list: 7 }) } }, ''],
  [
    'inputs that cannot be read',
    { back: { to: 'last', inputs: () => Object({ item: 7 }) } },
    undefined,
  ],
  [
    'data with some other input',
    { item: { data: (ctx: Context) => ({ input: ctx.message }) } },
    undefined,
  ],
  ['a function that goes back', { back: ({ goTo }: Context) => goTo('last') }, '?'],
  [
    'a function with inputs',
    { back: (ctx: Context) => ctx.goTo('last', { inputs: { item: 7 } }) },
    undefined,
  ],
  ['a function that opens it', { open: ({ goTo }: Context) => goTo('item', { input: 7 }) }, '?'],
  [
    'a read that depends',
    { item: { data: (ctx: Context) => (ctx.message.type ? ctx.input : 0) } },
    '?',
  ],
  ['history as the initial state', { back: 'shop', shop: { initial: 'last' } }, ''],
  ['a state that is left at once', { item: { ...reads, always: 'list' } }, undefined],
])('with %s, analyze reports what the engine does', (_name, parts, mark) => {
  const machine = createMachine(looseTree(shopWith(parts)), { onError: () => {} }).start();
  const { error } = ['open', 'help', 'back'].map((type) => machine.send(type)).at(-1)!;
  expect((error as { code?: string })?.code).toBe(mark === undefined ? undefined : 'MISSING_INPUT');
  expect(findingsOf(shopWith(parts))).toEqual(
    mark === undefined ? [] : [`missing-input last${mark}`],
  );
});

test('the message names the state, the move and the fix', () => {
  expect(analyze(looseTree(shopWith({}))).problems[0]!.message).toBe(
    '"last" can lead to "item", which reads an input that history does not keep. Add inputs for "item" to back in "reading", or keep the value in an ancestor\'s data.',
  );
});

/** Only `list` leaves the shop, so `item` is never what history remembers. */
const leftFromList = (more: object, last?: object): object => ({
  states: {
    shop: {
      states: {
        list: { on: { open: { to: 'item', input: () => 7 }, help: 'reading' } },
        item: { ...reads, on: { close: 'list', pay: 'paid' } },
        paid: end,
        last: { history: 'deep', ...last },
      },
      onDone: 'reading',
      ...more,
    },
    reading: { on: { back: 'last' } },
  },
});

test('a state counts only if its parent can be left while it is active', () => {
  expect(findingsOf(leftFromList({}))).toEqual([]);
  expect(findingsOf(leftFromList({ onError: 'reading' }))).toEqual(['missing-input last']);
});

test('where history falls back counts, and so does a parent that the move enters', () => {
  expect(findingsOf(leftFromList({}, { initial: 'item' }))).toEqual(['missing-input last']);
  expect(findingsOf(leftFromList(reads))).toEqual(['missing-input last']);
});

test('meta.allow silences it', () => {
  expect(findingsOf(shopWith({ last: { meta: { allow: ['missing-input'] } } }))).toEqual([]);
});
