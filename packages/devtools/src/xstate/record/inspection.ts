import type { XNode, XTransition } from '../describe/shapes.js';

// What is read of XState 5's actors and inspection events. The fields that begin with `_` are not
// in its documentation, and its own React binding relies on them too.

export interface XEvent {
  readonly type: string;
  readonly [field: string]: unknown;
}

export interface XSnapshot {
  readonly status: 'active' | 'done' | 'error' | 'stopped';
  /** Only a machine has one. */
  readonly value?: unknown;
  readonly context?: unknown;
  readonly input?: unknown;
  readonly output?: unknown;
  readonly error?: unknown;
  readonly children?: Readonly<Record<string, XActor | undefined>>;
  readonly historyValue?: Readonly<Record<string, readonly XNode[] | undefined>>;
}

export interface XActor {
  /** Its `sessionId`, unless it was given one. */
  readonly id: string;
  readonly sessionId: string;
  readonly src: unknown;
  readonly logic: unknown;
  readonly options: { readonly snapshot?: unknown };
  readonly clock: { now?(): number };
  readonly system: {
    readonly _snapshot?: { readonly _scheduledEvents?: Readonly<Record<string, XDelayed>> };
  };
  readonly _parent?: XActor;
  readonly _processingStatus: number;
  getSnapshot(): XSnapshot;
  send(event: XEvent): void;
}

export interface XDelayed {
  readonly source: XActor;
  readonly target: XActor;
  readonly event: XEvent;
  readonly delay: number;
  /** By `Date.now`, whatever the actor's clock is. */
  readonly startedAt: number;
}

/** One round of a step: for its event, for `always`, or for an event that it raised. */
export interface XMicrostep {
  readonly event: XEvent;
  readonly snapshot: XSnapshot;
  /** For an event, these still include the transitions that lose to another. */
  readonly _transitions: readonly XTransition[];
}

export type Inspection = { readonly actorRef: XActor } & (
  | { readonly type: '@xstate.actor' }
  | { readonly type: '@xstate.event'; readonly event: XEvent; readonly sourceRef?: XActor }
  | { readonly type: '@xstate.snapshot'; readonly event: XEvent; readonly snapshot: XSnapshot }
  | ({ readonly type: '@xstate.microstep' } & XMicrostep)
  | {
      readonly type: '@xstate.action';
      readonly action: { readonly type: string; readonly params?: Partial<XDelayed> };
    }
);

export const INIT = 'xstate.init';
export const STOP = 'xstate.stop';

export const isRunning = (actor: XActor): boolean => actor._processingStatus === 1;
export const hasStopped = (actor: XActor): boolean => actor._processingStatus === 2;
