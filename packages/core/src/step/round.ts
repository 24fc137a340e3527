import { NONE } from '../base/values.js';
import type { Plan } from '../route/plan.js';
import type { Node } from '../tree/node.js';
import type { Data } from './draft.js';

/** What a move hands over: `input` to its targets, and `inputs` by state name. */
export interface MoveInputs {
  readonly _targets: readonly Node[];
  readonly _input: unknown;
  readonly _byName: Data | undefined;
  /** Those of the moves chosen earlier in the same round. */
  readonly _earlier: MoveInputs | undefined;
}

/** The round that a step is in, and what it owes to the rounds that follow. */
export interface Round {
  /** The moves chosen so far. */
  _plan: Plan;
  _inputs: MoveInputs | undefined;
  /** Members that contexts have in this round only, such as `error`. */
  _extra: object | undefined;
  /** The last state that took the message. */
  _takenBy: Node | undefined;
  /** The state whose code ran last, and the field that holds that code. */
  _running: Node | undefined;
  _callback: string | undefined;

  /** Whether states or data have changed since `always` was last tried. */
  _unsettled: boolean;
  /** Completed states whose `onDone` is still to be asked. */
  _completed: readonly Node[];
  _ranOnTransition: boolean;
  /** Where each automatic round has led. Its presence marks the message's own round as over. */
  _trail: string[] | undefined;
}

export const createRound = (plan: Plan, extra: object | undefined): Round => ({
  _plan: plan,
  _inputs: undefined,
  _extra: extra,
  _takenBy: undefined,
  _running: undefined,
  _callback: undefined,
  _unsettled: false,
  _completed: NONE,
  _ranOnTransition: false,
  _trail: undefined,
});
