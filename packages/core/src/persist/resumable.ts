import { type Checkpoint, createMachine, type Tree, TreeStateError } from '../index.js';

/**
 * Data that a save lacks is made afresh, and there is no input to make it from. If `createMachine`
 * were the first to find that out, it would throw at every reload.
 */
export function resumable(tree: Tree, from: Checkpoint): Checkpoint {
  const isMadeAfresh = (name: string): boolean =>
    !Object.hasOwn(from.data, name) && typeof tree.states.get(name)!.config.data === 'function';
  try {
    if (from.active.some(isMadeAfresh)) createMachine(tree, { from });
  } catch (cause) {
    // Any other error may be for want of the real machine's `deps`.
    if (cause instanceof TreeStateError && cause.code === 'MISSING_INPUT') {
      const problem = 'its data is not in the save, and needs an input. Do not omit it.';
      throw new TreeStateError(cause.code, problem, { state: cause.state, cause });
    }
  }
  for (const [state, children] of Object.entries(from.children)) {
    const { machine } = tree.states.get(state)!.config;
    for (const { checkpoint } of children) resumable(machine!.tree, checkpoint);
  }
  return from;
}
