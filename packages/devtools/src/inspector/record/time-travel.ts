import type { Checkpoint } from '@treestate/core';

/** The checkpoint as if it had been taken `ms` later, so that its timers have as long left as then. */
export function postpone(checkpoint: Checkpoint, ms: number): Checkpoint {
  const children = Object.entries(checkpoint.children).map(([state, brood]) => [
    state,
    brood.map((child) => ({ ...child, checkpoint: postpone(child.checkpoint, ms) })),
  ]);
  return {
    ...checkpoint,
    timers: checkpoint.timers.map((timer) => ({ ...timer, deadline: timer.deadline + ms })),
    children: Object.fromEntries(children),
  };
}
