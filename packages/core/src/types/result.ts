import type { Refusal } from './outcome.js';

export type StopReason = 'normal' | 'shutdown' | 'failure';

/** What a handler decided. Only the context makes these: `goTo`, `stay` and so on. */
export class Result {
  declare private readonly nominal: never;
  declare readonly kind: 'goTo' | 'stay' | 'unhandled' | 'refuse' | 'defer' | 'stop';
  /** Where a `goTo` goes. */
  declare readonly to: string | readonly string[] | undefined;
  /** What else `goTo` or `stop` was given. */
  declare readonly options: ResultDetails | undefined;

  /** @internal Whether the handler that made it has been held to its own targets already. */
  declare readonly _checked?: boolean;

  /** @internal */
  constructor(kind: Result['kind'], to?: Result['to'], options?: ResultDetails) {
    this.kind = kind;
    this.to = to;
    this.options = options;
  }
}

export interface ResultDetails {
  readonly input?: unknown;
  readonly inputs?: object;
  readonly reenter?: boolean | string;
  readonly reason?: StopReason;
  readonly cause?: unknown;
  /** @internal */
  readonly refusedBy?: readonly Refusal[];
}
