export type StopReason = 'normal' | 'shutdown' | 'failure';

/** What a handler decided. Only the context makes these: `goTo`, `stay` and so on. */
export class Result {
  declare private readonly nominal: never;
  declare readonly kind: 'goTo' | 'stay' | 'unhandled' | 'refuse' | 'defer' | 'stop';
  /** Where a `goTo` goes. */
  declare readonly to: string | readonly string[] | undefined;
  /** @internal */
  declare readonly _details: ResultDetails | undefined;

  /** @internal */
  constructor(kind: Result['kind'], to?: Result['to'], details?: ResultDetails) {
    this.kind = kind;
    this.to = to;
    this._details = details;
  }
}

/** @internal */
export interface ResultDetails {
  readonly input?: unknown;
  readonly inputs?: object;
  readonly reenter?: boolean | string;
  readonly reason?: StopReason;
  readonly cause?: unknown;
}
