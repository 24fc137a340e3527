import { NONE } from '../base/values.js';
import type { Explanation } from '../types/events.js';
import type { Outcome } from '../types/outcome.js';
import type { Engine } from './engine.js';
import type { Job } from './mailbox.js';
import { announce } from './observers.js';

// Telling observers and senders what became of a message.

export function announceStep(
  engine: Engine,
  job: Job,
  outcome: Outcome,
  explanation?: Partial<Explanation>,
): void {
  announce(engine, {
    type: 'step',
    outcome,
    duration: job._began === undefined ? 0 : performance.now() - job._began,
    internal: !!job._lane,
    asked: NONE,
    sender: job._sender,
    ...explanation,
  });
}

/** For a message that did not commit. */
export function conclude(
  engine: Engine,
  job: Job,
  outcome: Outcome,
  explanation?: Partial<Explanation>,
): Outcome {
  announceStep(engine, job, outcome, explanation);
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
