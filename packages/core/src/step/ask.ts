import { fail } from '../base/errors.js';
import { isPromise, NONE } from '../base/values.js';
import * as say from '../base/wording.js';
import { extend, willExit } from '../route/plan.js';
import { isSystem } from '../tree/checks.js';
import { type Move, moveFrom } from '../tree/move.js';
import { contains } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Result } from '../types/result.js';
import { contextOf, passes, resultOf } from './callbacks.js';
import type { Context } from './context.js';
import type { Data } from './draft.js';
import type { Step } from './step.js';

// What one rule makes of a message. A move only joins the round's plan: nothing is exited yet.

/** An async callback that a step is waiting for. */
export interface Wait {
  readonly _promise: PromiseLike<unknown>;
  readonly _rule: Rule;
  readonly _ctx: Context;
  /** The rules of the round that are still to be asked. */
  _rest?: readonly Rule[];
}

export function ask(step: Step, rule: Rule): Wait | void {
  const { _state: state, _move: move } = rule;
  const { _takenBy: takenBy, _plan: plan } = step._round;
  if (takenBy && (contains(state, takenBy) || contains(takenBy, state) || willExit(plan, state))) {
    return;
  }
  if (rule._automatic && move && isThere(step, move)) return;
  return rule._when || rule._code || rule._input || rule._inputs
    ? consult(step, rule)
    : take(step, rule, move);
}

/** Asks a rule that has code of the user's. */
function consult(step: Step, rule: Rule): Wait | void {
  const { _move: move, _when: when, _code: code } = rule;
  const plan = step._round._plan;
  const ctx = contextOf(step, rule._state);
  if (when && !passes(when, ctx)) return refuse(step);
  // A transition that loses to an earlier move is dropped whole, its `run` included.
  if (move && plan._move && !extend(plan, move)) return take(step, rule);

  ctx._mayUpdate = !!code;
  const returned = code?.(ctx);
  return isPromise(returned)
    ? { _promise: returned, _rule: rule, _ctx: ctx }
    : accept(rule, ctx, returned);
}

/** Acts on what a rule's code returned. */
export function accept(rule: Rule, ctx: Context, returned: unknown): void {
  const step = ctx._step;
  const { _move: move, _input: input, _inputs: inputs } = rule;
  const result = resultOf(ctx, returned, rule._decides);
  if (result) return result.kind === 'goTo' ? follow(step, rule, result) : obey(step, rule, result);
  if (input || inputs) addInputs(step, input && move, input?.(ctx), inputs?.(ctx));
  take(step, rule, move);
}

function follow(step: Step, rule: Rule, { to, _details: details }: Result): void {
  const move = moveFrom(rule._state, to, details?.reenter);
  if (rule._targets) checkTargets(rule, move);
  if (rule._automatic && isThere(step, move)) return;
  if (details && extend(step._round._plan, move)) {
    addInputs(step, 'input' in details ? move : undefined, details.input, details.inputs);
  }
  take(step, rule, move);
}

function checkTargets(rule: Rule, move: Move): void {
  const stray = move._targets.find((target) => !rule._targets!.includes(target));
  if (stray) fail('UNDECLARED_TARGET', rule._state.name, say.undeclaredTarget(stray.name));
}

function obey(step: Step, rule: Rule, { kind, _details: details }: Result): void {
  const { _round: round, _verdict: verdict } = step;
  if (kind === 'stop') step._draft._stop ??= details;
  if (kind === 'stop' || kind === 'stay') take(step, rule);
  if (kind === 'refuse') refuse(step);
  if (kind === 'defer') {
    if (round._trail || isSystem(step._message.type)) {
      fail('BAD_DEFER', rule._state.name, say.badDefer());
    }
    // If another region takes the message, a replay would deliver it twice.
    if (verdict._status !== 'handled') verdict._status = 'deferred';
    round._takenBy = rule._state;
  }
}

function take({ _round: round, _verdict: verdict }: Step, rule: Rule, move?: Move): void {
  if (move) round._plan = extend(round._plan, move) || round._plan;
  // An `always` that changes nothing must not hide those after and above it.
  else if (rule._automatic && !round._unsettled) return;
  round._takenBy = rule._state;
  if (round._trail) return;
  verdict._status = 'handled';
  verdict._handledBy ??= rule._state.name;
}

function refuse({ _round: round, _verdict: verdict }: Step): void {
  if (verdict._status === 'unhandled' && !round._trail) verdict._status = 'refused';
}

function addInputs(
  { _round: round }: Step,
  move: Move | undefined,
  input: unknown,
  byName?: object,
): void {
  round._inputs = {
    _targets: move?._targets ?? NONE,
    _input: input,
    _byName: byName as Data | undefined,
    _earlier: round._inputs,
  };
}

/** An `always` whose targets are active already is skipped. */
const isThere = (step: Step, move: Move): boolean =>
  move._targets.every((target) => step._draft._configuration._has(target));
