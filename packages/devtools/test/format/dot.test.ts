// @vitest-environment jsdom
import { createMachine } from '@treestate/core';
import { toDot } from '@treestate/devtools';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diceRolls, treeFrom } from '../random-trees.js';
import { AWKWARD_NAMES, looseTree, player, ringOf } from '../trees.js';

interface Drawn {
  _ldraw_?: { text?: string }[];
  class?: string;
  style?: string;
  peripheries?: string;
  nodes?: number[];
  tail: number;
  head: number;
}

const viz = await instance();

/** What Graphviz drew. Its only excuse for a warning is a glyph that it cannot measure. */
function render(dot: string): { objects: Drawn[]; edges: Drawn[] } {
  const { output, errors } = viz.render(dot, { format: 'json' });
  expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([]);
  return { edges: [], ...JSON.parse(output!) };
}

const linesOf = (drawn: Drawn): string[] => (drawn._ldraw_ ?? []).flatMap(({ text }) => text ?? []);
const titleOf = (drawn: Drawn): string | undefined => linesOf(drawn)[0];

/** The text in the picture itself. Graphviz's JSON garbles backslashes. */
function shown(dot: string, selector: string): string[] {
  const picture = viz.renderSVGElement(dot).querySelectorAll(`${selector} text`);
  return [...picture].map((text) => text.textContent.replaceAll('\u00a0', ' ').trim()).sort();
}

test('awkward names show as typed, on states and on arrows', () => {
  const dot = toDot(ringOf(AWKWARD_NAMES));
  expect(shown(dot, '.node')).toEqual(AWKWARD_NAMES.toSorted());
  expect(shown(dot, '.edge')).toEqual(AWKWARD_NAMES.toSorted());
});

test("awkward text shows as typed in a frame's title and details", () => {
  const frames = AWKWARD_NAMES.map((name, at) => [
    name,
    { tags: [name], states: { [`in${at}`]: {} } },
  ]);
  const dot = toDot(looseTree({ states: Object.fromEntries(frames) }));
  const expected = ['root', ...AWKWARD_NAMES.flatMap((name) => [name, `#${name}`])];
  expect(shown(dot, '.cluster')).toEqual(expected.sort());
});

test('any text at all makes one state', () => {
  const texts = fc.string({
    unit: fc.oneof(fc.constantFrom(...'\\"<>&\n\0 '), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  const holds = fc.property(texts, (text) => {
    const { objects } = render(toDot(ringOf(['first', `x${text}`])));
    expect(objects.filter(titleOf)).toHaveLength(3);
  });
  fc.assert(holds, { seed: 1, numRuns: 100 });
});

test('nesting, regions, final states and what is active are drawn', () => {
  const machine = createMachine(player, { from: { active: ['playing', 'muted'] }, passive: true });
  const { objects, edges } = render(toDot(player, machine.start().snapshot));
  const titles = (wanted: (drawn: Drawn) => unknown): Set<unknown> =>
    new Set(objects.filter(wanted).flatMap((drawn) => titleOf(drawn) ?? []));
  const motion = objects.find((drawn) => titleOf(drawn) === 'motion')!;

  expect(titles((drawn) => drawn.class === 'active')).toEqual(
    new Set(['player', 'on', 'motion', 'playing', 'track', 'buffering', 'sound', 'muted']),
  );
  expect(titles((drawn) => motion.nodes!.includes(objects.indexOf(drawn)))).toEqual(
    new Set(['paused', 'buffering', 'sounding']),
  );
  expect(titles((drawn) => drawn.style?.includes('dashed'))).toEqual(new Set(['motion', 'sound']));
  expect(titles((drawn) => drawn.peripheries === '2')).toEqual(new Set(['scrapped']));
  expect(objects.map(linesOf)).toContainEqual(['last', 'H*']);

  const power = edges.find((edge) => titleOf(edge)?.includes('power'))!;
  expect([objects[power.tail]!, power, objects[power.head]!].map(titleOf)).toEqual([
    'Switched off (off)',
    ' power [allOf(hasDisc, isClosed)] / spinUp ',
    'loading',
  ]);
  expect(edges.filter(({ style }) => style === 'dashed').map(titleOf)).toEqual([
    ' task / readDisc ',
  ]);
});

test('Graphviz draws every state and move of random trees, with no warning', () => {
  const holds = fc.property(diceRolls, (rolls) => {
    const tree = treeFrom(rolls)!;
    const dot = toDot(tree);
    const { objects, edges } = render(dot);
    expect(new Set(objects.flatMap((drawn) => titleOf(drawn) ?? []))).toEqual(
      new Set(tree.states.keys()),
    );
    const moves = JSON.stringify(tree.states.get('root')!.config).match(/move\d+/g) ?? [];
    expect(edges.flatMap(linesOf)).toHaveLength(moves.length);
  });
  fc.assert(holds, { seed: 2, numRuns: 60, endOnFailure: true });
});
