import type { StepRequest } from '../step/step.js';
import type { Machine } from '../types/machine.js';
import type { Outcome } from '../types/outcome.js';
import type { Engine } from './engine.js';

/** The type of a message, after those of the messages that led to it if there are any. */
export type Causes = string | readonly string[];

/** Stands for the causes of a message that is in a cycle. */
export const CYCLE: readonly string[] = [];

/** A step that is waiting for its turn. */
export interface Job extends StepRequest {
  /** A job from outside has none. */
  readonly _lane?: Lane;
  /** Asked when its turn comes. It says no if the timer or visit that made the job is gone. */
  readonly _claim?: () => boolean;
  /** Hears each outcome: `deferred` any number of times, then a final one. */
  readonly _hear?: (outcome: Outcome) => void;
  /** The parent or the nested machine that sent it. */
  readonly _sender?: Machine;
  /** Its type and those of the messages that led to it, if its own machine sent it. See `cycles.ts`. */
  _causes?: Causes;
  readonly _wasDeferred?: boolean;
  /** When its step began, in real time, if anyone is observing. */
  _began?: number;
}

export const MAX_IN_CYCLES = 100_000;

// The lanes, in the order they are served. An overdue timer is put in its lane only when a message
// from outside is about to be taken, so it does not overtake the posts of the timer before it.
export const OVERDUE = 0;
export const ERRORS = 1;
export const POSTS = 2;
export const OUTSIDE = 3;
export type Lane = typeof OVERDUE | typeof ERRORS | typeof POSTS;

/** Queues of jobs. Each is a pair of stacks, so a job costs the same however many are waiting. */
export class Mailbox {
  /** Work that comes before any job, and does not wait for an async handler. */
  readonly _interrupts: ((engine: Engine) => void)[] = [];
  /** Jobs that wait for the active states to change. */
  readonly _deferred: Job[] = [];
  /** How many more messages may be sent from within cycles. */
  _allowance: number = MAX_IN_CYCLES;
  readonly _incoming: Job[][] = [[], [], [], []];
  /** Each has its next job last. */
  readonly _outgoing: Job[][] = [[], [], [], []];

  _defer(job: Job): void {
    // A spread that is given further fields takes ten times as long.
    this._deferred.push(
      Object.assign({}, job, {
        _lane: POSTS,
        _rules: undefined,
        _claim: undefined,
        _wasDeferred: true,
      }),
    );
  }

  /** Puts the deferred jobs ahead of the posts, in their order. A move that replays one causes it. */
  _replay(causes?: Causes): void {
    for (let job; (job = this._deferred.pop());) {
      if (job._causes !== CYCLE) job._causes = causes;
      this._outgoing[POSTS]!.push(job);
    }
  }

  /** Some of the first lane that has jobs, with the next one last. Empty if no job is waiting. */
  _front(lane: number = OVERDUE): Job[] {
    const outgoing = this._outgoing[lane]!;
    if (!outgoing.length) for (let job; (job = this._incoming[lane]!.pop());) outgoing.push(job);
    return !outgoing.length && lane < OUTSIDE ? this._front(lane + 1) : outgoing;
  }
}
