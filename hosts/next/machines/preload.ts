import { type Checkpoint, type Machine, type Schema, settled } from '@treestate/core';

/** Runs a machine until its tasks are done, and returns where that leaves it. */
export async function preload<S extends Schema>(machine: Machine<S>): Promise<Checkpoint<S>> {
  try {
    await settled(machine.start(), { timeout: 10_000 });
    return machine.checkpoint();
  } finally {
    machine.stop();
  }
}
