import { NONE } from '../base/values.js';
import type { Move } from '../tree/move.js';
import { lineage, type Node } from '../tree/node.js';
import type { Configuration } from './configuration.js';
import { findRoute, type Route } from './route.js';

/**
 * The moves chosen so far for one message. Plans are immutable and form a trie under their
 * configuration, so a choice that has been made before costs one lookup.
 */
export interface Plan {
  readonly _from: Configuration;
  readonly _before: Plan | undefined;
  /** The move that this plan adds to the one before, and what that move exits. */
  readonly _move: Move | undefined;
  readonly _exits: ReadonlySet<Node>;
  /** The last position that any of its moves exits. States are asked in order, so most are past it. */
  readonly _reach: number;
  readonly _extensions: Map<Move, Plan | false>;
  _route: Route | undefined;
}

export const createPlan = (
  from: Configuration,
  before?: Plan,
  move?: Move,
  exits: readonly Node[] = NONE,
): Plan => ({
  _from: from,
  _before: before,
  _move: move,
  _exits: new Set(exits),
  _reach: exits.reduce((reach, node) => Math.max(reach, node._opened), before?._reach ?? -1),
  _extensions: new Map(),
  _route: undefined,
});

/** A plan and one more move, or `false` if that would exit what the plan exits already. */
export const extend = (plan: Plan, move: Move): Plan | false =>
  plan._extensions.get(move) ?? learn(plan, move);

export function willExit(plan: Plan | undefined, node: Node): boolean {
  for (; plan && node._opened <= plan._reach; plan = plan._before) {
    if (plan._exits.has(node)) return true;
  }
  return false;
}

export const routeOf = (plan: Plan): Route => plan._route ?? learnRoute(plan);

function learn(plan: Plan, move: Move): Plan | false {
  const exits = move._targets.flatMap((target) => exitsFor(plan._from, target, move._reenter));
  // A move that keeps an active leaf changes nothing. Only the very first has nothing to exit.
  const changes = exits.length || !plan._from._nodes.length;
  const extended =
    !exits.some((node) => willExit(plan, node)) &&
    (changes ? createPlan(plan._from, plan, move, exits) : plan);
  return plan._from._tree._remember(plan._extensions, move, extended, exits.length);
}

/** What must be exited to enter `target`. */
function exitsFor(from: Configuration, target: Node, reenter: Move['_reenter']): readonly Node[] {
  const anchor = reenter || target;
  const nearest = lineage(anchor).find((node) => from._has(node));
  if (!nearest) return NONE;
  const inside = from._inside(nearest);
  return nearest === anchor && anchor.parent && reenter !== false ? [anchor, ...inside] : inside;
}

function learnRoute(last: Plan): Route {
  const plans: Plan[] = [];
  for (let plan = last; plan._before; plan = plan._before) plans.push(plan);
  const exits = new Set(plans.flatMap((plan) => [...plan._exits]));
  const moves = plans.map((plan) => plan._move!);
  const route = (last._route = findRoute(last._from, exits, moves, NONE));
  // The plan is filed again, now that its route has made it heavier.
  last._from._tree._remember(
    last._before!._extensions,
    last._move!,
    last,
    exits.size + route._entries.length,
  );
  return route;
}
