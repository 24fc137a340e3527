import type { Checkpoint } from '../index.js';
import { timeless } from './work.js';

/** Where a machine was before and after steps that its program asked for. */
export type Claim = readonly [before: Checkpoint, after: Checkpoint];

/** Claims pile up while a storage is slow or failing. */
const MAX_KEPT = 16;

/**
 * A tab's grounds for replacing another tab's save. They are weighed only if there is one, since
 * that takes serialising.
 */
export class Claims {
  /** Those that are not in the storage yet. */
  open: readonly Claim[] = [];
  readonly #serialise: (checkpoint: Checkpoint) => unknown;

  constructor(serialise: (checkpoint: Checkpoint) => unknown) {
    this.#serialise = serialise;
  }

  add(claim: Claim): void {
    if (this.open.length >= MAX_KEPT) {
      const sound = this.sound();
      this.open = sound ? [sound] : [];
    }
    this.open = [...this.open, claim];
  }

  close(claims: readonly Claim[]): void {
    this.open = this.open.filter((claim) => !claims.includes(claim));
  }

  /** The latest that changed the save by more than restarting a timer, as any message may. */
  sound(): Claim | undefined {
    const textOf = (checkpoint: Checkpoint): unknown => this.#serialise(timeless(checkpoint));
    return [...this.open].reverse().find(([before, after]) => textOf(before) !== textOf(after));
  }
}
