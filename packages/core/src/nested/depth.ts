import { fail } from '../base/errors.js';
import type { Engine } from '../machine/engine.js';
import type { Node } from '../tree/node.js';

// A tree that nests itself may never stop.

const MAX_LEVELS = 100;

/** How many children are starting, each inside the start of the last. */
let starting = 0;
/** One of those went too deep. Its siblings would too, and two at each level make 2¹⁰⁰. */
let hasOverflowed = false;

/** Whether a machine may start a child. Throws for the first that would be too deep. */
export function mayNest(parent: Engine, owner: Node): boolean {
  if (hasOverflowed) return false;
  let levels = 0;
  for (let above = parent._owner; above; above = above._engine._owner) levels++;
  if (levels < MAX_LEVELS) return true;
  hasOverflowed = starting > 0;
  return fail('TOO_DEEP', owner.name, MAX_LEVELS, 'machine');
}

export function whileNesting(start: () => void): void {
  starting++;
  try {
    start();
  } finally {
    if (!--starting) hasOverflowed = false;
  }
}
