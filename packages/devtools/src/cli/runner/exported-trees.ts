import type { Tree } from '@treestate/core';
import { isTree } from '../../graph/index.js';

export interface Exported {
  /** Its export's name. */
  readonly name: string;
  readonly tree: Tree;
}

/** The trees that a module exports, and those of its exported machines and lifecycles. */
export function treesIn(exports: object): Exported[] {
  // Of a tree's several names, `default` says the least.
  const names = Object.keys(exports).sort(
    (a, b) => Number(a === 'default') - Number(b === 'default'),
  );
  return names.flatMap((name) => {
    const tree = treeAt(exports, name);
    return tree ? { name, tree } : [];
  });
}

function treeAt(exports: object, name: string): Tree | undefined {
  try {
    const value = (exports as Record<string, { tree?: unknown } | undefined>)[name];
    return [value, value?.tree].find(isTree);
  } catch {
    // An export that throws when touched, such as a checked `env`, is not a tree.
    return undefined;
  }
}

/** The trees of the machines that its states hold. */
export const nestedIn = (tree: Tree): Tree[] =>
  [...tree.states.values()].flatMap(({ config }) => config.machine?.tree ?? []);
