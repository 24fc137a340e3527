import type { Outcome } from '../types/outcome.js';

/** What has become of a step's message so far. */
export interface Verdict {
  _status: Outcome['status'];
  _handledBy: string | undefined;
  /** What a nested machine made of the message, if it did not simply handle it. */
  _relayed: Partial<Outcome> | undefined;
}

export const createVerdict = (): Verdict => ({
  _status: 'unhandled',
  _handledBy: undefined,
  _relayed: undefined,
});
