import type { Rule } from '../tree/rule.js';
import type { Message } from '../tree/schema.js';
import type { Outcome } from './outcome.js';

/** A step that is waiting for its turn. */
export interface Job {
  readonly message: Message;
  /** Who to ask. Default: the active states. */
  readonly rules?: readonly Rule[];
  /** Members for the step's contexts, such as `error`. */
  readonly extra?: object;
  /** Asked when its turn comes. It says no if the timer or visit that made the job is gone. */
  readonly claim?: () => boolean;
  /** Hears each outcome: `deferred` any number of times, then a final one. */
  readonly hear?: (outcome: Outcome) => void;
  /** How many messages in a row the machine had sent itself, up to this one. */
  streak?: number;
}

// The lanes, in the order they are served.
export const ERRORS = 0;
export const POSTS = 1;
export const OUTSIDE = 2;
export type Lane = typeof ERRORS | typeof POSTS | typeof OUTSIDE;

/** Queues of jobs. Each is a pair of stacks, so a job costs the same however many are waiting. */
export class Mailbox {
  readonly #incoming: Job[][] = [[], [], []];
  readonly #outgoing: Job[][] = [[], [], []];

  add(job: Job, lane: Lane): void {
    this.#incoming[lane]!.push(job);
  }

  /** Puts jobs at the front of a lane, in their order. */
  prepend(jobs: Job[], lane: Lane): void {
    for (const job of jobs.reverse()) this.#outgoing[lane]!.push(job);
  }

  /** The next job from the lanes up to `last`. */
  take(last: Lane = OUTSIDE): Job | undefined {
    for (let lane = 0; lane <= last; lane++) {
      const incoming = this.#incoming[lane]!;
      const outgoing = this.#outgoing[lane]!;
      if (!outgoing.length) while (incoming.length) outgoing.push(incoming.pop()!);
      if (outgoing.length) return outgoing.pop();
    }
    return undefined;
  }
}
