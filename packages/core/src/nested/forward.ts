import type { Engine } from '../machine/engine.js';
import type { Job } from '../machine/mailbox.js';
import type { Context } from '../step/context.js';
import type { Node } from '../tree/node.js';
import { type Rule, ruleOf } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import { Result } from '../types/result.js';
import type { NestedMachines } from './nested-machines.js';

const childOf = ({ _step: step, _node: node }: Context): Engine | undefined =>
  ((step._machine as Engine)._nesting as NestedMachines | undefined)?.childOf(node)?.engine;

/** The rule that offers a message to a state's nested machine. */
export function forwardingRule(node: Node): Rule {
  const can = (ctx: Context): boolean => !!childOf(ctx)?._snapshot.can(ctx.message);
  const rule = ruleOf(node, { handle: forward, can }, 'machine');
  // Ranked by where the state opens, it comes before the state's children too.
  rule._rank = node._opened;
  return rule;
}

function forward(ctx: Context): Result | Promise<Result> {
  const job: Job = ctx._step._request;
  const child = childOf(ctx);
  if (child?._status !== 'running') return ctx.unhandled();

  let first: Outcome | undefined;
  let resolve: ((result: Result) => void) | undefined;
  const hear = (outcome: Outcome): void => {
    // The parent waits for the first outcome only. Whoever sent a deferred message hears its replay.
    if (first) return job._hear?.(outcome);
    first = outcome;
    resolve?.(resultFor(ctx, outcome));
  };
  child._enqueue({ _message: ctx.message, _hear: hear, _sender: child._handle.owner!.machine });
  return first ? resultFor(ctx, first) : new Promise((settle) => (resolve = settle));
}

function resultFor(ctx: Context, { status, error, refusedBy }: Outcome): Result {
  if (refusedBy) {
    // The child's states mean nothing in its parent's tree, but the names of its guards do.
    const state = ctx._node.name;
    return new Result('refuse', undefined, {
      refusedBy: refusedBy.map((each) => ({ ...each, state })),
    });
  }
  if (status === 'unhandled' || status === 'dropped') return ctx.unhandled();
  if (status === 'handled') return ctx.stay();
  // The message bubbles no further, yet counts as handled only if another region takes it.
  ctx._step._round._takenBy = ctx._node;
  ctx._step._verdict._relayed = status === 'failed' ? { status, error } : { status };
  return ctx.unhandled();
}

export const isForwarding = (rule: Rule): boolean => rule._code === forward;
