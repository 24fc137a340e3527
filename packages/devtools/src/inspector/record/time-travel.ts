import type { Checkpoint } from '@treestate/core';
import { type Entry, rootOf } from './model.js';

/** Why the app cannot go back to an entry, if it cannot. */
export function obstacleTo({ run, waypoint }: Entry): string | undefined {
  const { machine } = rootOf(run);
  if (!machine) return 'A trace can be read, but it cannot move the app.';
  if (machine.snapshot.status === 'stopped') return 'A stopped machine cannot go back.';
  if (waypoint?.saved) return undefined;
  return 'With this many nested machines, only some steps can be returned to. Pick one nearby.';
}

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
