import type { GraphHandler, GraphState, Outline } from '../graph/index.js';

/** A handler that nothing shadows, with its state. */
export interface Move {
  readonly source: GraphState;
  readonly handler: GraphHandler;
}

/** A history state stands for a place inside its parent, and any other target for itself. */
export const placeOf = (target: GraphState, outline: Outline): GraphState =>
  target.history ? outline.parentOf(target)! : target;

/** Whether a move waits for its state's children to complete. */
export const awaitsChildren = ({ source, handler }: Move): boolean =>
  handler.trigger.kind === 'done' && !source.machine;

/** Whether a state ends the machine, after which no handler is asked. */
export const endsMachine = (state: GraphState, outline: Outline): boolean =>
  state.kind === 'final' && outline.root.kind === 'compound' && state.parent === outline.root.name;

/** Whether a move is a transition in `always` that is skipped while its targets are all active. */
export function isSkippable({ source, handler }: Move, outline: Outline): boolean {
  const { trigger, kind, targets, reenter } = handler;
  const isAncestor = (name: string): boolean =>
    name !== source.name && outline.contains(outline.get(name), source);
  const reenters = reenter === true || typeof reenter === 'string';
  return (
    trigger.kind === 'always' && kind === 'transition' && !reenters && !targets.some(isAncestor)
  );
}
