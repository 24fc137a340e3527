import type { AnyMessageOf } from './context.js';
import type { AnySchema, Message, MessageOf, NameOf, Schema, TypeOf } from './schema.js';
import type { Snapshot } from './snapshot.js';

/** A handler that said no to a message. */
export interface Refusal<S extends Schema = AnySchema> {
  readonly state: NameOf<S>;
  /**
   * The name of its guard, unless that is an inline function. For `allOf`, `anyOf` and `noneOf`, the
   * name of the member that decided, if one did.
   */
  readonly guard?: string;
}

/** What became of a message. */
export interface Outcome<S extends Schema = AnySchema> {
  /**
   * - `handled`: a state took it.
   * - `refused`: nobody took it, and at least one guard said no.
   * - `unhandled`: nobody took it, and no guard was involved.
   * - `deferred`: kept until the active states next change.
   * - `failed`: something threw, and the step was rolled back.
   * - `queued`: the machine has not started, is busy, or the handler is async.
   * - `dropped`: the machine has ended.
   */
  readonly status:
    'handled' | 'refused' | 'unhandled' | 'deferred' | 'failed' | 'queued' | 'dropped';
  readonly message: string extends TypeOf<MessageOf<S>> ? Message : AnyMessageOf<S>;
  /** The state that took it; with regions, the first. */
  readonly handledBy?: NameOf<S>;
  /** For a refused message, the handlers that said no, in the order they were asked. */
  readonly refusedBy?: readonly Refusal<S>[];
  /** Innermost first. */
  readonly exited?: readonly NameOf<S>[];
  /** Outermost first. */
  readonly entered?: readonly NameOf<S>[];
  readonly previous?: Snapshot<S>;
  readonly snapshot?: Snapshot<S>;
  readonly error?: unknown;
}
