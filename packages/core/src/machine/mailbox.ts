import type { StepRequest } from '../step/step.js';
import type { Rule } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import type { Engine } from './engine.js';

/** A step that is waiting for its turn. */
export interface Job extends StepRequest {
  /** Default: `OUTSIDE`. */
  readonly _lane?: Lane;
  /** Who to ask. Default: the active states. */
  readonly _rules?: readonly Rule[];
  /** Asked when its turn comes. It says no if the timer or visit that made the job is gone. */
  readonly _claim?: () => boolean;
  /** Hears each outcome: `deferred` any number of times, then a final one. */
  readonly _hear?: (outcome: Outcome) => void;
  /** How many messages in a row the machine had sent itself, up to this one. */
  _streak?: number;
  readonly _wasDeferred?: boolean;
  /** When its step began, in real time, if anyone is observing. */
  _began?: number;
}

// The lanes, in the order they are served.
export const ERRORS = 0;
export const POSTS = 1;
export const OUTSIDE = 2;
export type Lane = typeof ERRORS | typeof POSTS | typeof OUTSIDE;

/** Queues of jobs. Each is a pair of stacks, so a job costs the same however many are waiting. */
export class Mailbox {
  /** Work that comes before any job, and does not wait for an async handler. */
  readonly _interrupts: ((engine: Engine) => void)[] = [];
  /** Jobs that wait for the active states to change. */
  readonly _deferred: Job[] = [];
  /** How many messages in a row the machine has sent itself. */
  _streak = 0;
  readonly #incoming: Job[][] = [[], [], []];
  readonly #outgoing: Job[][] = [[], [], []];

  _add(job: Job, selfSent: boolean): void {
    const lane = job._lane ?? OUTSIDE;
    // Posts add up. What a listener sends counts as a chain, so that one may send any number.
    job._streak = !selfSent ? 0 : lane === OUTSIDE ? this._streak + 1 : ++this._streak;
    this.#incoming[lane]!.push(job);
  }

  _defer({ _message, _extra, _hear }: Job): void {
    this._deferred.push({ _message, _extra, _hear, _lane: POSTS, _wasDeferred: true });
  }

  /** Puts the deferred jobs ahead of the posts, in their order. */
  _replay(): void {
    for (let job; (job = this._deferred.pop());) {
      // A message can cause its own replay, so that counts as a chain too.
      job._streak = this._streak + 1;
      this.#outgoing[POSTS]!.push(job);
    }
  }

  /** The first posts to be served, among them all that are being replayed. */
  get _posts(): Job[] {
    return [...this.#outgoing[POSTS]!].reverse();
  }

  /** The next job from the lanes up to `last`. */
  _take(last: Lane = OUTSIDE): Job | undefined {
    for (let lane = 0; lane <= last; lane++) {
      const incoming = this.#incoming[lane]!;
      const outgoing = this.#outgoing[lane]!;
      if (!outgoing.length) while (incoming.length) outgoing.push(incoming.pop()!);
      const job = outgoing.pop();
      if (!job) continue;
      this._streak = job._streak ? Math.max(job._streak, this._streak) : 0;
      return job;
    }
    return undefined;
  }
}
