// @vitest-environment jsdom
import { createMachine, nested, type Tree } from '@treestate/core';
import { toSvg } from '@treestate/devtools';
import { expect, it } from 'vitest';
import {
  awkward,
  AWKWARD_NAMES,
  bakery,
  largeTree,
  looseTree,
  order,
  oven,
} from '../inspector/trees.js';
import { randomTrees } from './random-trees.js';

/** Parses an image as strict XML, and returns what finds its elements. */
async function parse(...given: Parameters<typeof toSvg>) {
  const image = new DOMParser().parseFromString(await toSvg(...given), 'image/svg+xml');
  expect(image.documentElement.tagName).toBe('svg');
  const all = (selector: string) => [...image.querySelectorAll(selector)];
  return {
    all,
    texts: (selector: string) => all(selector).map((each) => each.textContent),
    states: (selector: string) => all(selector).map((each) => each.getAttribute('data-state')),
  };
}

it('shows regions, final and history states, guards, timers, tasks and nested machines', async () => {
  const { all, states, texts } = await parse(order);
  expect(states('.region')).toEqual(['food', 'drink']);
  expect(states('.final')).toEqual(['boxed', 'poured', 'collected']);
  expect(texts('.history .title')).toEqual(['H* asBefore']);
  expect(all('.arrow.initial')).toHaveLength(3);
  expect(texts('.label text')).toEqual(expect.arrayContaining(['pay [hasItems]', 'after 1min']));
  expect(texts('.label.possible text')).toEqual(['task']);
  expect(texts('.note')).toEqual(expect.arrayContaining(['machine: oven', 'add / append']));
});

it('marks the active states of a snapshot, and none without one', async () => {
  const { snapshot } = createMachine(oven);
  expect((await parse(oven, snapshot)).states('.active')).toEqual(['root', 'heating']);
  expect((await parse(oven)).states('.active')).toEqual([]);
});

it('keeps names as they were typed', async () => {
  const { all, states, texts } = await parse(awkward);
  expect(states('.leaf')).toEqual(AWKWARD_NAMES);
  const titles = all('.leaf').map((state) => state.textContent.replaceAll('\n', ''));
  expect(titles).toEqual(AWKWARD_NAMES);
  expect(texts('title')).toEqual(['Statechart of <b>bold</b>']);
  expect(all('script, img, b')).toEqual([]);
});

it('spells out characters that XML cannot hold', async () => {
  const { texts } = await parse(looseTree({ states: { 'a\0b': {}, 'c\nd': {}, '\ud800': {} } }));
  expect(texts('.leaf .title').sort()).toEqual(['"\\ud800"', '"a\\u0000b"', '"c\\nd"']);
});

it('draws a tree that is only a root', async () => {
  const { texts } = await parse(looseTree({ id: 'counter', on: { reset: 'root' } }));
  expect(texts('text')).toEqual(['counter', 'reset']);
});

it('draws every state once, and an arrow for every pair that a handler joins', async () => {
  for (const tree of randomTrees(15)) {
    const { all, states } = await parse(tree);
    const pairs = [...tree.states.values()].flatMap(({ name, config }) =>
      Object.values(config.on!).map((to) => `${name} ${String(to)}`),
    );
    const arrows = all('.arrow[data-from]').map(
      (arrow) => `${arrow.getAttribute('data-from')} ${arrow.getAttribute('data-to')}`,
    );
    expect(states('.state').sort()).toEqual([...tree.states.keys()].sort());
    expect(arrows.sort()).toEqual([...new Set(pairs)].sort());
  }
});

it('gives the same image each time, so that it can be committed', async () => {
  const [first, second] = await Promise.all([toSvg(order), toSvg(order)]);
  expect(first).toBe(second);
});

it('rejects what is not a tree', async () => {
  await expect(toSvg({} as never)).rejects.toMatchObject({ code: 'BAD_DEFINITION' });
});

it('rejects a snapshot of another tree', async () => {
  const error = { code: 'BAD_SNAPSHOT', state: 'heating' };
  await expect(toSvg(order, createMachine(oven).snapshot)).rejects.toMatchObject(error);
});

it('writes the longest arrows of a crowded level as lines in their states, and loses none', async () => {
  const { texts } = await parse(largeTree(1, 60));
  const written = texts('.note');
  expect(written).toContain('back → state0');
  expect(texts('.label text').length + written.length).toBe(120);
  expect(written.filter((text) => text.startsWith('next'))).toEqual(['next / … → state0']);
});

it.each([
  [
    'submit [isEligibleForExpressShipping] / save',
    ['submit', '[isEligibleForExpressShipping]', '/ save'],
  ],
  [
    'the quick brown fox jumps over the lazy dog',
    ['the quick brown fox', 'jumps over the lazy dog'],
  ],
  [
    'confirmTheShippingAddressBeforeTheHTTPRequestIsSentAgain',
    ['confirmTheShipping', 'AddressBeforeTheHTTP', 'RequestIsSentAgain'],
  ],
  [
    'checkout.shipping.ADDRESS_CONFIRMED_BY_THE_CUSTOMER_AGAIN',
    ['checkout.shipping.', 'ADDRESS_CONFIRMED_BY_', 'THE_CUSTOMER_AGAIN'],
  ],
  ['x'.repeat(60), ['x'.repeat(24), 'x'.repeat(24), 'x'.repeat(12)]],
])('breaks the label %s between its words', async (type, lines) => {
  const { texts } = await parse(looseTree({ states: { a: { on: { [type]: 'b' } }, b: {} } }));
  expect(texts('.label text')).toEqual(lines);
});

it('draws nested machines inside their states when asked to, with what is active in any', async () => {
  const machine = createMachine(bakery).start();
  machine.send({ type: 'bake', keys: ['bread', 'cake'] });
  const { states, texts } = await parse(bakery, machine.snapshot, { nested: true });
  machine.stop();
  expect(texts('.nested > .title')).toEqual(['oven']);
  expect(texts('.label text')).toEqual(['after 30s', 'ready']);
  expect(states('.active')).toEqual(['root', 'open', 'open/root', 'open/heating']);
});

it('keeps a nested state apart from an outer one of the same name', async () => {
  const tree = looseTree({ states: { a: { machine: nested(oven) }, 'a/heating': {} } });
  const names = (await parse(tree, undefined, { nested: true })).states('.state');
  expect(new Set(names).size).toBe(7);
});

it('draws a tree that nests itself once', async () => {
  const folder: Tree = looseTree({ states: { open: { machine: nested(() => folder) } } });
  const { states } = await parse(folder, undefined, { nested: true });
  expect(states('.state')).toEqual(['root', 'open']);
});
