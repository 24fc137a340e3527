import { giveUp, stop } from '../machine/ending.js';
import type { Engine } from '../machine/engine.js';
import { drop } from '../machine/outcomes.js';
import type { Told } from '../types/events.js';

/** One nested machine, as its owner knows it. */
export interface Child {
  readonly engine: Engine;
  /** Whether the owner's `onDone` has been asked. */
  done: boolean;
  /** What the step that is committing has told it, and it has not been sent yet. */
  readonly told: Set<Told>;
}

/** Stops a child whose visit or key has ended, once it has taken what that same step told it. */
export function stopChild({ engine, told }: Child): void {
  let unanswered = told.size;
  const jobs = [...told].map(({ message }) => ({ _message: message, _hear: () => unanswered-- }));
  const sender = engine._owner!._engine._handle;
  told.clear();

  engine._interrupt(() => {
    for (const job of jobs) engine._enqueue({ ...job, _sender: sender });
    // The child cannot outlive its visit, so an async handler that holds these up is given up.
    while (unanswered > 0 && engine._status === 'running') {
      const job = giveUp(engine);
      if (job) drop(engine, job);
      engine._drain(engine._mail);
      if (!engine._paused) break;
    }
    stop(engine, { reason: 'shutdown' });
  });
}
