import { fail } from '../base/errors.js';
import { isPromise, NONE } from '../base/values.js';
import { extend, willExit } from '../route/plan.js';
import { isSystem } from '../tree/checks.js';
import { type Move, moveFrom } from '../tree/move.js';
import { contains } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Refusal } from '../types/outcome.js';
import type { Result } from '../types/result.js';
import { contextOf, passes, resultOf } from './callbacks.js';
import type { Context } from './context.js';
import type { Data } from './draft.js';
import type { Step } from './step.js';
import { noteAnswer, noteQuestion, refusalOf } from './verdict.js';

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
  const state = rule._state;
  const { _takenBy: takenBy, _plan: plan } = step._round;
  if (takenBy && (contains(state, takenBy) || contains(takenBy, state))) return;
  if (isSkipped(step, rule)) return;
  noteQuestion(step, rule);
  if (takenBy && willExit(plan, state)) return noteAnswer(step, rule, 'lost');
  return rule._when || rule._code || rule._input || rule._inputs
    ? consult(step, rule)
    : take(step, rule, rule._move);
}

/** Asks a rule that has code of the user's. */
function consult(step: Step, rule: Rule): Wait | void {
  const ctx = contextOf(step, rule._state, 'when');
  if (rule._when && !passes(rule._when, ctx)) return refuse(step, rule, [refusalOf(rule, true)]);
  // A transition that loses to an earlier move is dropped whole, its `run` included.
  if (loses(step, rule)) return take(step, rule, rule._move);

  const returned = runCode(rule, ctx);
  return isPromise(returned)
    ? { _promise: returned, _rule: rule, _ctx: ctx }
    : accept(rule, ctx, returned);
}

export const loses = ({ _round: { _plan: plan } }: Step, { _move: move }: Rule): unknown =>
  move && plan._move && !extend(plan, move);

export function runCode({ _code: code, _decides: decides }: Rule, ctx: Context): unknown {
  ctx._step._round._callback = decides ? 'handle' : 'run';
  ctx._mayUpdate = !!code;
  return code?.(ctx);
}

/** Acts on what a rule's code returned. */
export function accept(rule: Rule, ctx: Context, returned: unknown): void {
  const step = ctx._step;
  const { _move: move, _input: input, _inputs: inputs } = rule;
  const result = resultOf(ctx, returned, rule._decides);
  if (result) return result.kind === 'goTo' ? follow(step, rule, result) : obey(step, rule, result);
  if (input || inputs) {
    step._round._callback = 'input';
    addInputs(step, input && move, input?.(ctx), inputs?.(ctx));
  }
  take(step, rule, move);
}

function follow(step: Step, rule: Rule, result: Result): void {
  const details = result._details;
  const move = checkedMove(step, rule, result);
  if (!move) return noteAnswer(step, rule, 'declined');
  if (details && extend(step._round._plan, move)) {
    addInputs(step, 'input' in details ? move : undefined, details.input, details.inputs);
  }
  take(step, rule, move);
}

/** The move that a function's `goTo` asks for, unless it is skipped. */
export function checkedMove(step: Step, rule: Rule, result: Result): Move | undefined {
  const { _state: state, _targets: targets } = rule;
  const reenter = result._details?.reenter;
  const move = moveFrom(state, result.to, reenter);
  if (result._checked) return move;
  const stray = targets && move._targets.find((target) => !targets.includes(target));
  if (stray) fail('UNDECLARED_TARGET', state.name, stray.name);
  return rule._automatic && !reenter && isThere(step, move) ? undefined : move;
}

function obey(step: Step, rule: Rule, { kind, _details: details }: Result): void {
  const { _round: round, _verdict: verdict } = step;
  if (kind === 'stop') step._draft._stop ??= details;
  if (kind === 'stop' || kind === 'stay') return take(step, rule);
  if (kind === 'refuse') return refuse(step, rule, details?.refusedBy);
  if (kind === 'unhandled') return noteAnswer(step, rule, 'declined');

  if (round._trail || isSystem(step._message.type)) {
    fail('BAD_DEFER', rule._state.name);
  }
  noteAnswer(step, rule, 'deferred');
  // If another region takes the message, a replay would deliver it twice.
  if (verdict._status !== 'handled') verdict._status = 'deferred';
  round._takenBy = rule._state;
}

function take(step: Step, rule: Rule, move?: Move): void {
  const { _round: round, _verdict: verdict } = step;
  // An `always` that changes nothing must not hide those after and above it.
  if (!move && rule._automatic && !round._unsettled) return noteAnswer(step, rule, 'declined');
  const plan = move ? extend(round._plan, move) : round._plan;
  noteAnswer(step, rule, plan ? 'taken' : 'lost');
  if (plan) round._plan = plan;
  round._takenBy = rule._state;
  if (round._trail) return;
  verdict._status = 'handled';
  verdict._handledBy ??= rule._state.name;
}

function refuse(
  step: Step,
  rule: Rule,
  refusals: readonly Refusal[] = [{ state: rule._state.name }],
): void {
  const verdict = step._verdict;
  noteAnswer(step, rule, 'refused');
  if (step._round._trail) return;
  if (verdict._status === 'unhandled') verdict._status = 'refused';
  (verdict._refusedBy ??= []).push(...refusals);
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

/** An `always` that only redirects is skipped while its targets are active. */
export const isSkipped = (step: Step, rule: Rule): unknown =>
  rule._redirects && isThere(step, rule._move!);

const isThere = (step: Step, move: Move): boolean =>
  move._targets.every((target) => step._draft._configuration._has(target));
