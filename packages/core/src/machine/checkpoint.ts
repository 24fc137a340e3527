import type { Checkpoint } from '../types/checkpoint.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';

export function checkpointOf(engine: Engine): Checkpoint {
  const { status, reason, timers, mailbox, paused } = engine;
  const due = [...(paused?.job?.wasDeferred ? [paused.job] : []), ...(mailbox?.replays ?? [])];
  return {
    status,
    ...(reason && { reason }),
    history: Object.fromEntries(engine.history ?? []),
    timers: [...(timers?.values() ?? [])]
      .map((timer) => timer.info)
      .sort((a, b) => a.deadline - b.deadline),
    deferred: [...(mailbox?.deferred ?? []), ...due].map((job): Message => job.message),
    ...(due[0] && { replaying: true }),
    children: engine.family?.checkpoints() ?? {},
    // A machine that has yet to commit its first step is still where it came from.
    ...paused?.origin,
    active: [...engine.configuration.active],
    data: { ...engine.data },
  } as Checkpoint;
}
