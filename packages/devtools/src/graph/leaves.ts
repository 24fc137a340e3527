import type { Tree } from '@treestate/core';

/** Those of some active states that have no states inside them. */
export const leavesOf = (active: readonly string[], tree: Tree): string[] =>
  active.filter((name) => !tree.states.get(name)!.children.length);
