import type { Rule } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';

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
  lane?: Lane;
  readonly wasDeferred?: boolean;
}

// The lanes, in the order they are served.
export const ERRORS = 0;
export const POSTS = 1;
export const OUTSIDE = 2;
export type Lane = typeof ERRORS | typeof POSTS | typeof OUTSIDE;

/** Queues of jobs. Each is a pair of stacks, so a job costs the same however many are waiting. */
export class Mailbox {
  /** Work that comes before any job, and does not wait for an async handler. */
  readonly interrupts: ((engine: Engine) => void)[] = [];
  /** Jobs that wait for the active states to change. */
  deferred: Job[] = [];
  /** How many messages in a row the machine has sent itself. */
  streak = 0;
  readonly #incoming: Job[][] = [[], [], []];
  readonly #outgoing: Job[][] = [[], [], []];

  add(job: Job, lane: Lane, selfSent: boolean): void {
    // Posts add up. What a listener sends counts as a chain, so that one may send any number.
    job.streak = !selfSent ? 0 : lane === OUTSIDE ? this.streak + 1 : ++this.streak;
    this.#incoming[lane]!.push(job);
  }

  /** Puts the deferred jobs ahead of the posts, in their order. */
  replay(): void {
    for (let job; (job = this.deferred.pop());) {
      // A message can cause its own replay, so that counts as a chain too.
      job.streak = this.streak + 1;
      this.#outgoing[POSTS]!.push(job);
    }
  }

  /** The deferred jobs that `replay` has queued and that are still waiting, in order. */
  get replays(): Job[] {
    return this.#outgoing[POSTS]!.filter((job) => job.wasDeferred).reverse();
  }

  /** The next job from the lanes up to `last`. */
  take(last: Lane = OUTSIDE): Job | undefined {
    for (let lane = 0; lane <= last; lane++) {
      const incoming = this.#incoming[lane]!;
      const outgoing = this.#outgoing[lane]!;
      if (!outgoing.length) while (incoming.length) outgoing.push(incoming.pop()!);
      const job = outgoing.pop();
      if (!job) continue;
      job.lane = lane as Lane;
      this.streak = job.streak ? Math.max(job.streak, this.streak) : 0;
      return job;
    }
    return undefined;
  }
}
