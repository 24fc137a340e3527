import type { GraphHandler, GraphState, Outline } from '../../graph/index.js';

/** A transition, with its state. */
export interface Move {
  readonly source: GraphState;
  readonly handler: GraphHandler;
}

export const targetsOf = ({ handler }: Move, outline: Outline): GraphState[] =>
  handler.targets.map((name) => outline.get(name));

/**
 * The state inside which a move exits and enters everything, as XState finds it. What a history state
 * remembers can make that smaller, never larger.
 */
export function domainOf(move: Move, outline: Outline): GraphState {
  const { source, handler } = move;
  const places = targetsOf(move, outline).map((target) =>
    target.history ? outline.parentOf(target)! : target,
  );
  if (!handler.reenter && places.every((place) => outline.contains(source, place))) return source;
  const fork = places.reduce((fork, place) => outline.forkOf(fork, place), source);
  const isAnEnd = fork === source || places.includes(fork);
  return isAnEnd ? (outline.parentOf(fork) ?? fork) : fork;
}

/** Whether a move is sure to exit its state, and not to enter it again. */
export function leaves(move: Move, outline: Outline): boolean {
  const targets = targetsOf(move, outline);
  const isElsewhere = (target: GraphState): boolean =>
    !target.history && !outline.canCoexist(move.source, target);
  return targets.length > 0 && targets.every(isElsewhere);
}

/** Whether a move waits for its state's children to complete, and not for an actor. */
export const awaitsChildren = ({ source, handler }: Move): boolean =>
  handler.trigger.kind === 'done' && handler.event === `xstate.done.state.${source.xstate!.id}`;

/** Whether entering a state ends the machine, after which no transition is taken. */
export const endsMachine = (state: GraphState, outline: Outline): boolean =>
  state.kind === 'final' && outline.root.kind === 'compound' && state.parent === outline.root.name;
