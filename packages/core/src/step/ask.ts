import { fail } from '../base/errors.js';
import { quote } from '../base/text.js';
import { isPromise, NONE } from '../base/values.js';
import { extend, willExit } from '../route/plan.js';
import { isSystem } from '../tree/checks.js';
import { type Move, moveFrom } from '../tree/move.js';
import { contains, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Result } from '../types/result.js';
import { passes, resultOf } from './callbacks.js';
import type { Context } from './context.js';
import { contextOf } from './perform.js';
import type { Data, Step } from './step.js';

// What one rule makes of a message. A move only joins the step's plan: nothing is exited yet.

/** An async callback that a step is waiting for. */
export interface Wait {
  readonly promise: PromiseLike<unknown>;
  readonly rule: Rule;
  readonly ctx: Context;
  /** The rules of the round that are still to be asked. */
  readonly rest?: readonly Rule[];
}

export function ask(step: Step, rule: Rule): Wait | void {
  const { state, move } = rule;
  const { taker } = step;
  if (taker && (contains(state, taker) || contains(taker, state) || willExit(step.plan, state))) {
    return;
  }
  if (rule.automatic && move && isThere(step, move)) return;
  return rule.when || rule.code || rule.input || rule.inputs
    ? consult(step, rule)
    : take(step, rule, move);
}

/** Asks a rule that has code of the user's. */
function consult(step: Step, rule: Rule): Wait | void {
  const { move, when, code } = rule;
  const ctx = contextOf(step, rule.state);
  if (when && !passes(when, ctx)) return refuse(step);
  // A transition that loses to an earlier move is dropped whole, its `run` included.
  if (move && step.plan.move && !extend(step.plan, move)) return take(step, rule);

  ctx.mayUpdate = !!code;
  const returned = code?.(ctx);
  return isPromise(returned) ? { promise: returned, rule, ctx } : accept(rule, ctx, returned);
}

/** Acts on what a rule's code returned. */
export function accept(rule: Rule, ctx: Context, returned: unknown): void {
  const { step } = ctx;
  const { move, input, inputs } = rule;
  const result = resultOf(ctx, returned, rule.decides);
  if (result) return result.kind === 'goTo' ? follow(step, rule, result) : obey(step, rule, result);
  if (input || inputs) carry(step, input && move, input?.(ctx), inputs?.(ctx));
  take(step, rule, move);
}

function follow(step: Step, rule: Rule, { to, details }: Result): void {
  const { state, targets } = rule;
  const move = moveFrom(state, to, details?.reenter);
  if (targets) checkTargets(state, targets, move);
  if (rule.automatic && isThere(step, move)) return;
  if (details && extend(step.plan, move)) {
    carry(step, 'input' in details ? move : undefined, details.input, details.inputs);
  }
  take(step, rule, move);
}

function checkTargets(state: Node, declared: readonly Node[], move: Move): void {
  const stray = move.targets.find((target) => !declared.includes(target));
  if (stray) fail('UNDECLARED_TARGET', state.name, `add ${quote(stray.name)} to targets.`);
}

function obey(step: Step, rule: Rule, { kind, details }: Result): void {
  if (kind === 'stop') step.stopping ??= details;
  if (kind === 'stop' || kind === 'stay') take(step, rule);
  if (kind === 'refuse') refuse(step);
  if (kind === 'defer') {
    if (step.trail || isSystem(step.message.type)) {
      fail('BAD_DEFER', rule.state.name, 'only handlers in on can defer.');
    }
    // If another region takes the message, a replay would deliver it twice.
    if (step.status !== 'handled') step.status = 'deferred';
    step.taker = rule.state;
  }
}

function take(step: Step, { state, automatic }: Rule, move?: Move): void {
  if (move) step.plan = extend(step.plan, move) || step.plan;
  // An `always` that changes nothing must not hide those after and above it.
  else if (automatic && !step.unsettled) return;
  step.taker = state;
  if (step.trail) return;
  step.status = 'handled';
  step.handledBy ??= state.name;
}

function refuse(step: Step): void {
  if (step.status === 'unhandled' && !step.trail) step.status = 'refused';
}

function carry(step: Step, move: Move | undefined, input: unknown, inputs?: object): void {
  const targets = move?.targets ?? NONE;
  step.cargo = { targets, input, inputs: inputs as Data | undefined, earlier: step.cargo };
}

/** An `always` whose targets are active already is skipped. */
const isThere = ({ configuration }: Step, { targets }: Move): boolean =>
  targets.every((target) => configuration.has(target));
