import type { Tree } from '@treestate/core';
import { toSvg } from '@treestate/devtools';
import { expect, it } from 'vitest';
import { awkward, bakery, largeTree, looseTree, order, relay } from '../inspector/trees.js';
import { realisticTrees } from './realistic-trees.js';

const SCREEN = 1920;
const PATIENCE = 300_000;

async function sizeOf(tree: Tree): Promise<{ width: number; height: number }> {
  const image = await toSvg(tree, undefined, { nested: true });
  const [, width, height] = / width="(\d+)" height="(\d+)"/.exec(image)!;
  return { width: Number(width), height: Number(height) };
}

const statesOf = (count: number, configOf: (i: number) => object) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`step${i}`, configOf(i)]));

it(
  'fits at least 95% of realistic trees of up to 30 states on a screen',
  { timeout: PATIENCE },
  async () => {
    const trees = realisticTrees(Number(process.env.TREES ?? 40));
    expect(Math.max(...trees.map((tree) => tree.states.size))).toBe(30);
    const tooWide: number[] = [];
    for (const tree of trees) {
      const { width } = await sizeOf(tree);
      if (width > SCREEN) tooWide.push(width);
    }
    if (process.env.TREES)
      console.log(`${tooWide.length} of ${trees.length} are too wide`, tooWide);
    expect(tooWide.length).toBeLessThanOrEqual(trees.length * 0.05);
  },
);

it.each(
  Object.entries({
    order,
    bakery,
    relay,
    awkward,
    'a ring with ways back': largeTree(1, 28),
    'a ring of groups': largeTree(4, 6),
    'many regions': looseTree({ parallel: true, states: statesOf(29, () => ({})) }),
  }),
)('fits %s on a screen', { timeout: PATIENCE }, async (_, tree) => {
  expect((await sizeOf(tree)).width).toBeLessThanOrEqual(SCREEN);
});

it('wraps a long chain into rows, and makes no tower of it', { timeout: PATIENCE }, async () => {
  const states = statesOf(29, (i) => (i < 28 ? { on: { next: `step${i + 1}` } } : {}));
  const { width, height } = await sizeOf(looseTree({ states }));
  expect(width).toBeLessThanOrEqual(SCREEN);
  expect(height).toBeLessThan(width);
});
