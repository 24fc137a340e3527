import type { Outcome } from '../types/outcome.js';
import type { Engine } from './engine.js';
import { type Job, POSTS } from './mailbox.js';
import { announce } from './observers.js';

// Telling observers and senders what became of a message.

export function announceStep(engine: Engine, job: Job, outcome: Outcome): void {
  const duration = job._began === undefined ? 0 : performance.now() - job._began;
  announce(engine, { type: 'step', outcome, duration, internal: job._lane! <= POSTS });
}

/** For a message that did not commit. */
export function conclude(engine: Engine, job: Job, outcome: Outcome): Outcome {
  announceStep(engine, job, outcome);
  job._hear?.(outcome);
  return outcome;
}

export function drop(engine: Engine, job: Job): Outcome {
  const outcome = { status: 'dropped', message: job._message } as const;
  // A job with a claim was never more than an offer, so its lapse is no news to observers.
  if (job._claim) job._hear?.(outcome);
  else conclude(engine, job, outcome);
  return outcome;
}
