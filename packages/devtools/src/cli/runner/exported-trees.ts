import type { Tree } from '@treestate/core';
import { type Drawable, isTree } from '../../graph/index.js';
import { childMachinesOf, isMachine, majorVersionOf } from '../../xstate/describe/shapes.js';
import { idOf } from '../../xstate/describe/wording.js';
import { fromXState } from '../../xstate/from-xstate.js';

/** A tree, or a machine of some version of XState. */
export type Definition = Tree | Parameters<typeof fromXState>[0];

export interface Exported {
  /** Its export's name. */
  readonly name: string;
  readonly tree: Definition;
}

/**
 * The trees and XState machines that a module exports, and those of its exported machines, lifecycles
 * and actors.
 */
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

const isDefinition = (value: unknown): value is Definition =>
  isTree(value) || !!majorVersionOf(value);

function treeAt(exports: object, name: string): Definition | undefined {
  try {
    const value = (exports as Record<string, Record<string, unknown> | undefined>)[name];
    return [value, value?.tree, value?.logic].find(isDefinition);
  } catch {
    // An export that throws when touched, such as a checked `env`, is not a tree.
    return undefined;
  }
}

/** What the tools take. It throws for a version of XState that they cannot read. */
export const drawableOf = (tree: Definition): Drawable => (isTree(tree) ? tree : fromXState(tree));

export const idIn = (tree: Definition): string | undefined =>
  isTree(tree) ? tree.id : isMachine(tree) ? idOf(tree) : undefined;

/** The definitions of the machines that its states hold. */
export function nestedIn(tree: Definition): Definition[] {
  if (!isTree(tree)) return isMachine(tree) ? childMachinesOf(tree) : [];
  return [...tree.states.values()].flatMap(({ config }) => config.machine?.tree ?? []);
}
