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
  readonly from: Configuration;
  readonly before: Plan | undefined;
  /** The move that this plan adds to the one before, and what that move exits. */
  readonly move: Move | undefined;
  readonly exits: ReadonlySet<Node>;
  /** The last position that any of its moves exits. States are asked in order, so most are past it. */
  readonly reach: number;
  readonly extensions: Map<Move, Plan | false>;
  route: Route | undefined;
}

export const createPlan = (
  from: Configuration,
  before?: Plan,
  move?: Move,
  exits: readonly Node[] = NONE,
): Plan => ({
  from,
  before,
  move,
  exits: new Set(exits),
  reach: exits.reduce((reach, node) => Math.max(reach, node.opened), before?.reach ?? -1),
  extensions: new Map(),
  route: undefined,
});

/** A plan and one more move, or `false` if that would exit what the plan exits already. */
export const extend = (plan: Plan, move: Move): Plan | false =>
  plan.extensions.get(move) ?? learn(plan, move);

export function willExit(plan: Plan | undefined, node: Node): boolean {
  for (; plan && node.opened <= plan.reach; plan = plan.before) {
    if (plan.exits.has(node)) return true;
  }
  return false;
}

export const routeOf = (plan: Plan): Route => plan.route ?? survey(plan);

function learn(plan: Plan, move: Move): Plan | false {
  const { from } = plan;
  const exits = move.targets.flatMap((target) => exitsFor(from, target, move.reenter));
  // A move that keeps an active leaf changes nothing. Only the very first has nothing to exit.
  const changes = exits.length || !from.nodes.length;
  const extended =
    !exits.some((node) => willExit(plan, node)) &&
    (changes ? createPlan(from, plan, move, exits) : plan);
  return from.tree.remember(plan.extensions, move, extended, exits.length);
}

/** What must be exited to enter `target`. */
function exitsFor(from: Configuration, target: Node, reenter: Move['reenter']): readonly Node[] {
  const anchor = reenter || target;
  const nearest = lineage(anchor).find((node) => from.has(node));
  if (!nearest) return NONE;
  const inside = from.inside(nearest);
  return nearest === anchor && anchor.parent && reenter !== false ? [anchor, ...inside] : inside;
}

function survey(last: Plan): Route {
  const plans: Plan[] = [];
  for (let plan = last; plan.before; plan = plan.before) plans.push(plan);
  const exits = new Set(plans.flatMap((plan) => [...plan.exits]));
  const moves = plans.map((plan) => plan.move!);
  const route = (last.route = findRoute(last.from, exits, moves, NONE));
  // The plan is filed again, now that its route has made it heavier.
  last.from.tree.remember(
    last.before!.extensions,
    last.move!,
    last,
    exits.size + route.entries.length,
  );
  return route;
}
