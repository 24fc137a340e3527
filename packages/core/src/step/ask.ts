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
  if (
    step._round._takenBy &&
    (contains(rule._state, step._round._takenBy) || contains(step._round._takenBy, rule._state))
  )
    return;
  if (isSkipped(step, rule)) return;
  noteQuestion(step, rule);
  if (step._round._takenBy && willExit(step._round._plan, rule._state))
    return noteAnswer(step, rule, 'lost');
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

export const loses = (step: Step, rule: Rule): unknown =>
  rule._move && step._round._plan._move && !extend(step._round._plan, rule._move);

export function runCode(rule: Rule, ctx: Context): unknown {
  ctx._step._round._callback = rule._decides ? 'handle' : 'run';
  ctx._mayUpdate = !!rule._code;
  const code = rule._code;
  return code?.(ctx);
}

/** Acts on what a rule's code returned. */
export function accept(rule: Rule, ctx: Context, returned: unknown): void {
  const result = resultOf(ctx, returned, rule._decides);
  if (result)
    return result.kind === 'goTo' ? follow(ctx._step, rule, result) : obey(ctx._step, rule, result);
  if (rule._input || rule._inputs) {
    ctx._step._round._callback = 'input';
    addInputs(ctx._step, rule._input && rule._move, rule._input?.(ctx), rule._inputs?.(ctx));
  }
  take(ctx._step, rule, rule._move);
}

function follow(step: Step, rule: Rule, result: Result): void {
  const move = checkedMove(step, rule, result);
  if (!move) return noteAnswer(step, rule, 'declined');
  if (result.options && extend(step._round._plan, move)) {
    addInputs(
      step,
      'input' in result.options ? move : undefined,
      result.options.input,
      result.options.inputs,
    );
  }
  take(step, rule, move);
}

/** The move that a function's `goTo` asks for, unless it is skipped. */
export function checkedMove(step: Step, rule: Rule, result: Result): Move | undefined {
  const reenter = result.options?.reenter;
  const move = moveFrom(rule._state, result.to, reenter);
  if (result._checked) return move;
  const stray = rule._targets && move._targets.find((target) => !rule._targets!.includes(target));
  if (stray) fail('UNDECLARED_TARGET', rule._state.name, stray.name);
  return rule._automatic && !reenter && isThere(step, move) ? undefined : move;
}

function obey(step: Step, rule: Rule, result: Result): void {
  if (result.kind === 'unhandled') return noteAnswer(step, rule, 'declined');
  if (result.kind === 'refuse') return refuse(step, rule, result.options?.refusedBy);
  if (result.kind === 'stop') step._draft._stop ??= result.options;
  if (result.kind !== 'defer') return take(step, rule);

  if (step._round._trail || isSystem(step._message.type)) {
    fail('BAD_DEFER', rule._state.name);
  }
  noteAnswer(step, rule, 'deferred');
  // If another region takes the message, a replay would deliver it twice.
  if (step._verdict._status !== 'handled') step._verdict._status = 'deferred';
  step._round._takenBy = rule._state;
}

function take(step: Step, rule: Rule, move?: Move): void {
  // An `always` that changes nothing must not hide those after and above it.
  if (!move && rule._automatic && !step._round._unsettled)
    return noteAnswer(step, rule, 'declined');
  const plan = move ? extend(step._round._plan, move) : step._round._plan;
  noteAnswer(step, rule, plan ? 'taken' : 'lost');
  if (plan) step._round._plan = plan;
  step._round._takenBy = rule._state;
  if (step._round._trail) return;
  step._verdict._status = 'handled';
  step._verdict._handledBy ??= rule._state.name;
}

function refuse(
  step: Step,
  rule: Rule,
  refusals: readonly Refusal[] = [{ state: rule._state.name }],
): void {
  noteAnswer(step, rule, 'refused');
  if (step._round._trail) return;
  if (step._verdict._status === 'unhandled') step._verdict._status = 'refused';
  (step._verdict._refusedBy ??= []).push(...refusals);
}

function addInputs(step: Step, move: Move | undefined, input: unknown, byName?: object): void {
  step._round._inputs = {
    _targets: move?._targets ?? NONE,
    _input: input,
    _byName: byName as Data | undefined,
    _earlier: step._round._inputs,
  };
}

/** An `always` that only redirects is skipped while its targets are active. */
export const isSkipped = (step: Step, rule: Rule): unknown =>
  rule._redirects && isThere(step, rule._move!);

const isThere = (step: Step, move: Move): boolean =>
  move._targets.every((target) => step._draft._configuration._has(target));
