import type { Engine } from '../machine/engine.js';
import { OUTSIDE } from '../machine/mailbox.js';
import type { Context } from '../step/context.js';
import type { Node } from '../tree/node.js';
import { type Rule, ruleOf } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import type { Result } from '../types/result.js';
import type { Broods } from './family.js';

const childOf = ({ step, node }: Context): Engine | undefined =>
  (step.host.family as Broods | undefined)?.engineOf(node);

/** The rule that offers a message to a state's nested machine. */
export function forwardingRule(node: Node): Rule {
  const can = (ctx: Context): boolean => !!childOf(ctx)?.snapshot.can(ctx.message);
  const rule = ruleOf(node, { handle: forward, can });
  // Ranked by where the state opens, it comes before the state's children too.
  rule.rank = node.opened;
  return rule;
}

function forward(ctx: Context): Result | Promise<Result> {
  const { step } = ctx;
  const child = childOf(ctx);
  if (child?.status !== 'running') return ctx.unhandled();

  let first: Outcome | undefined;
  let resolve: ((result: Result) => void) | undefined;
  const hear = (outcome: Outcome): void => {
    // The parent waits for the first outcome only. Whoever sent a deferred message hears its replay.
    if (first) return step.job?.hear?.(outcome);
    first = outcome;
    resolve?.(resultFor(ctx, outcome));
  };
  child.enqueue({ message: ctx.message, hear }, OUTSIDE);
  return first ? resultFor(ctx, first) : new Promise((settle) => (resolve = settle));
}

function resultFor(ctx: Context, { status, error }: Outcome): Result {
  if (status === 'refused') return ctx.refuse();
  if (status === 'unhandled' || status === 'dropped') return ctx.unhandled();
  if (status === 'handled') return ctx.stay();
  // The message bubbles no further, yet counts as handled only if another region takes it.
  ctx.step.taker = ctx.node;
  ctx.step.relayed = status === 'failed' ? { status, error } : { status };
  return ctx.unhandled();
}
