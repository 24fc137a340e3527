import type { Changes, Value } from './held.js';

export const VERDICTS = ['taken', 'refused', 'declined', 'deferred', 'lost', 'threw'] as const;

/** Where a handler is drawn. */
export interface Spot {
  readonly state: string;
  /** Its arrows, as indexes into the chart's edges. */
  readonly edges: readonly number[];
  /** Its line in the state's box, as an index into that state's notes. */
  readonly note?: number;
}

/** One handler that a step asked, and what came of it. */
export interface Question extends Spot {
  /** Its key in `on`, or the field that holds it, such as `always` or `task.onDone`. */
  readonly trigger: string;
  /** Its place in that list. */
  readonly index: number;
  /** The name of its guard, which is empty for a guard that has none. */
  readonly guard?: string;
  readonly verdict: (typeof VERDICTS)[number];
}

export const WORK_KINDS = ['task', 'effect', 'timer', 'machine'] as const;

/** Something that a state runs for as long as it is active. */
export interface Work {
  readonly kind: (typeof WORK_KINDS)[number];
  readonly state: string;
  readonly label: string;
  /** The name of the nested machine that has this state, if it is not the step's own. */
  readonly machine?: string;
}

export const SENT_KINDS = ['emitted', 'posted', 'told'] as const;

export interface Sent<V = Value> {
  readonly kind: (typeof SENT_KINDS)[number];
  readonly message: V;
  /** Where the nested machine that was told lives. */
  readonly to?: string;
}

/**
 * - `forwarded`: the parent offered it first to this nested machine.
 * - `told`, `emitted`: the parent, or a nested machine, sent it.
 * - `timer`: a timer delivered it.
 * - `within`: the machine's own code did, as by `post`, or it had been deferred.
 */
export const ORIGINS = ['forwarded', 'told', 'emitted', 'timer', 'within'] as const;

/** Why a step went as it did, and what it set off. What does not apply is left out. */
export interface Explanation<V = Value, C = Changes> {
  /** Absent for a message from the app. */
  readonly origin?: (typeof ORIGINS)[number];
  /** The name of the machine that sent it. */
  readonly sender?: string;
  readonly asked?: readonly Question[];
  /**
   * For a message that nobody took: the states, not active then, that have a handler for it.
   * It is empty if no state at all has one.
   */
  readonly handledIn?: readonly string[];
  /** For a message that no state knows: a type that is spelt nearly the same. */
  readonly suggestion?: string;
  /** The calls that led to the error, innermost first. */
  readonly stack?: readonly string[];
  /** `callback` is a field, such as `when`, `onEnter` or `task`. */
  readonly thrownBy?: { readonly state: string; readonly callback: string };
  /** The error ended the machine, as any does an XState actor. Nothing was rolled back. */
  readonly isFatal?: boolean;
  /** What a failed step had changed by the time that it threw. */
  readonly rolledBack?: C;
  /** The task whose end this step reports, and what it returned. */
  readonly task?: { readonly label: string; readonly output?: V };
  readonly started?: readonly Work[];
  readonly cancelled?: readonly Work[];
  readonly sent?: readonly Sent<V>[];
}
