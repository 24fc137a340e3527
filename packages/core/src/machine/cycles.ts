import { errorOf } from '../base/errors.js';
import { listOf } from '../base/values.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { CYCLE, type Job, type Mailbox, MAX_IN_CYCLES, POSTS } from './mailbox.js';
import { announceStep } from './outcomes.js';

// Tells a cycle of messages from a backlog. A message is in a cycle if its type is among those of
// the messages that led to it. Only what such messages send is limited, so a step may send any
// number of messages, and each of those may lead to others.

/** A chain this long counts as a cycle, since types can be made up without end. */
const MAX_CAUSES = 16;

/** What each message of a backlog adds to the limit, since each may go round a few times. */
const LAPS_EACH = 10;

/** Notes the causes of a job that is to be queued. If it is over the limit, refuses it. */
export function admits(engine: Engine, job: Job): boolean {
  if (typeof engine._busy === 'boolean') return true;
  const causes = listOf(engine._busy);
  const isLoop = causes.includes(job._message.type) || causes.length > MAX_CAUSES;
  job._causes = causes === CYCLE || isLoop ? CYCLE : [...causes, job._message.type];
  if (causes !== CYCLE || engine._mail._allowance-- > 0) return true;

  // Observers hear of the first only: they may be what keeps the cycle going.
  if (engine._mail._allowance > -Infinity)
    engine._interrupt(() => reportCycle(engine, job._message));
  engine._mail._allowance = -Infinity;
  job._hear?.({ status: 'dropped', message: job._message });
  return false;
}

function reportCycle(engine: Engine, message: Message): void {
  const error = errorOf('ENDLESS_MESSAGES', undefined, message.type);
  announceStep(engine, { _message: message, _lane: POSTS }, { status: 'failed', message, error });
  // What `onError` sends is no part of the cycle.
  engine._busy = true;
  engine._report(error);
}

/** Raises the limit for a job that is taken from the queue. */
export function allowFor(mailbox: Mailbox, job: Job): void {
  if (!job._causes) mailbox._allowance = Math.max(mailbox._allowance, MAX_IN_CYCLES);
  if (job._causes !== CYCLE) mailbox._allowance += LAPS_EACH;
}
