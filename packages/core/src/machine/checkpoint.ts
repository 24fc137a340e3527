import { NONE } from '../base/values.js';
import type { Checkpoint } from '../types/checkpoint.js';
import type { Engine } from './engine.js';
import { type Job, POSTS } from './mailbox.js';
import { byDeadline } from './timetable.js';

export function checkpointOf(engine: Engine): Checkpoint {
  const paused: Job | undefined = engine._paused?._request;
  const replays = [paused, ...[...(engine._mailbox?._outgoing[POSTS] ?? NONE)].reverse()].filter(
    (job) => job?._wasDeferred,
  );
  const unstarted = engine._configuration._nodes.flatMap(
    (node) => engine._visits?.get(node)?._unstarted ?? NONE,
  );
  return {
    status: engine._status,
    ...(engine._reason && { reason: engine._reason }),
    history: Object.fromEntries(engine._history ?? NONE),
    timers: [...(engine._timers?.values() ?? NONE)].sort(byDeadline).map((timer) => timer._info),
    deferred: [...(engine._mailbox?._deferred ?? NONE), ...replays].map((job) => job!._message),
    ...(replays[0] && { replaying: true }),
    ...(unstarted[0] && { unstarted }),
    children: engine._nesting?._checkpoints() ?? {},
    // A machine that has yet to commit its first step is still where it came from.
    ...paused?._origin,
    active: [...engine._configuration._active],
    data: { ...engine._data },
  } as Checkpoint;
}
