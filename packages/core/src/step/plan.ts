import type { Move } from '../tree/move.js';
import { lineage, type Node } from '../tree/node.js';
import { NONE } from '../util.js';
import type { Configuration } from './configuration.js';
import { findRoute, type Route } from './route.js';

/** A range of `opened` positions. A move exits the active states within its spans. */
type Span = readonly [first: number, last: number];

/**
 * The moves chosen so far for one message. Plans are immutable and form a trie under their
 * configuration, so a choice that has been made before costs one lookup.
 */
export class Plan {
  readonly from: Configuration;
  /** Whether it holds any move. */
  readonly moves: boolean;
  readonly #before: Plan | undefined;
  readonly #move: Move | undefined;
  readonly #spans: readonly Span[];
  /** The last position that any of the moves exits. States are asked in order, so most are past it. */
  readonly #reach: number;
  #extensions: Map<Move, Plan | null> | undefined;
  #route: Route | undefined;

  constructor(from: Configuration, before?: Plan, move?: Move, spans: readonly Span[] = NONE) {
    this.from = from;
    this.moves = !!move;
    this.#before = before;
    this.#move = move;
    this.#spans = spans;
    this.#reach = Math.max(before ? before.#reach : -1, ...spans.map((span) => span[1]));
  }

  /** This plan and one more move, or `null` if that would exit what the plan exits already. */
  with(move: Move): Plan | null {
    const known = this.#extensions?.get(move);
    return known === undefined ? this.#extend(move) : known;
  }

  exits(node: Node): boolean {
    return node.opened <= this.#reach && this.#overlaps(node.opened, node.opened);
  }

  get route(): Route {
    return (this.#route ??= this.#findRoute());
  }

  #extend(move: Move): Plan | null {
    const spans = move.targets.flatMap((target) => spanOf(this.from, target, move.reenter));
    const conflicts = spans.some((span) => this.#overlaps(...span));
    // A move that keeps an active leaf changes nothing. Only the very first has nothing to exit.
    const changes = spans.length || !this.from.nodes.length;
    const plan = conflicts ? null : changes ? new Plan(this.from, this, move, spans) : this;
    this.from.atlas.charge(spans.length);
    (this.#extensions ??= new Map()).set(move, plan);
    return plan;
  }

  #overlaps(first: number, last: number): boolean {
    for (const plan of this.#history()) {
      if (first > plan.#reach) break;
      if (plan.#spans.some((span) => span[0] <= last && first <= span[1])) return true;
    }
    return false;
  }

  #findRoute(): Route {
    const plans = [...this.#history()];
    const spans = plans.flatMap((plan) => plan.#spans).sort((a, b) => b[0] - a[0]);
    // Spans and nodes are both in order, so one pass pairs them.
    let end = -1;
    const exits = this.from.nodes.filter(({ opened }) => {
      while (spans.length && spans.at(-1)![0] <= opened) end = Math.max(end, spans.pop()![1]);
      return opened <= end;
    });
    const moves = plans.flatMap((plan) => plan.#move ?? NONE);
    return findRoute(this.from, exits.reverse(), moves, NONE);
  }

  /** This plan and those that it extends, latest first. */
  *#history(): Generator<Plan> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the start of a linked list
    for (let plan: Plan | undefined = this; plan; plan = plan.#before) yield plan;
  }
}

/** What must be exited to enter `target`: one span, or none if nothing has to go. */
function spanOf(from: Configuration, target: Node, reenter: Move['reenter']): Span[] {
  const anchor = reenter || target;
  if (from.has(anchor) && anchor.parent && reenter !== false) {
    return [[anchor.opened, anchor.closed]];
  }
  const stays = lineage(anchor).find((node) => from.has(node));
  return stays?.substates.length ? [[stays.opened + 1, stays.closed]] : [];
}
