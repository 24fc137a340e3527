import { fail } from '../errors.js';
import type { IndexedTree } from '../tree/node.js';
import type { Schema } from '../tree/schema.js';
import type { Tree } from '../tree/tree.js';
import { EMPTY } from '../util.js';
import { Engine } from './engine.js';
import type { Machine } from './machine.js';
import type { MachineArgs, MachineOptions } from './options.js';

/**
 * Works out a machine's first states and their data. Nothing else happens until `start`.
 *
 * @example
 * const machine = createMachine(account, { deps: { api } }).start();
 */
export function createMachine<S extends Schema>(
  tree: Tree<S>,
  ...options: MachineArgs<NoInfer<S>>
): Machine<S>;
export function createMachine(tree: Tree, options: MachineOptions = EMPTY): Machine {
  return new Engine(checkTree(tree), options).machine;
}

/** @internal */
export const checkTree = (tree: Tree): IndexedTree =>
  (tree as IndexedTree | undefined)?.entrance
    ? (tree as IndexedTree)
    : fail('BAD_DEFINITION', undefined, 'Expected a tree. Make one with defineTree.');
