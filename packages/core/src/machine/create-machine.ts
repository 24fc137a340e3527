import { EMPTY } from '../base/values.js';
import { checkTree } from '../tree/checks.js';
import type { Machine } from '../types/machine.js';
import type { MachineArgs, MachineOptions } from '../types/options.js';
import type { Schema } from '../types/schema.js';
import type { Tree } from '../types/tree.js';
import { Engine } from './engine.js';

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
  return new Engine(checkTree(tree), options)._handle;
}
