import { defineTree } from '@treestate/core';

/** Shows on the page how many copies of its effect are live. */
function countEffect() {
  const add = (change: number) => {
    document.body.dataset.effects = String(Number(document.body.dataset.effects ?? 0) + change);
  };
  add(1);
  return () => add(-1);
}

/** The tree that the hot reload tests edit, in a copy. */
export const quiz = defineTree<{
  messages: { type: 'begin' } | { type: 'score' };
  data: { playing: number };
}>()({
  effect: countEffect,
  states: {
    welcome: { on: { begin: 'playing' } },
    playing: { data: 0, on: { score: ({ update }) => update('playing', (points) => points + 1) } },
  },
});
