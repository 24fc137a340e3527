import type { GraphState, Outline } from '../../graph/index.js';
import { cached } from '../base/gather.js';
import { awaitsChildren, domainOf, type Move, targetsOf } from './moves.js';
import type { Reach } from './reach.js';
import type { Selection } from './selection.js';

/** The states where a machine would stay for good, with nothing to do and without having ended. */
export function deadEnds(outline: Outline, selection: Selection, reach: Reach): GraphState[] {
  const movesIn = cached((_domain: GraphState): Move[] => []);
  for (const move of reach.moves) {
    if (move.handler.targets.length) movesIn(domainOf(move, outline)).push(move);
  }

  /** A last state that does work of its own, such as `ready` after `loading`, is there on purpose. */
  const works = ({ xstate, handlers }: GraphState): boolean =>
    xstate!.invokes.length > 0 || handlers.some(({ action }) => action !== undefined);

  const isSuspect = (state: GraphState): boolean => {
    const parent = outline.parentOf(state);
    if (parent?.kind !== 'compound' || works(state)) return false;
    // A final state may end the machine, or rest while the regions beside it go on.
    if (state.kind === 'final') return outline.parentOf(parent)?.kind === 'compound';
    return state.kind === 'leaf' && outline.substatesOf(parent).length > 1;
  };

  const canBeTakenIn = (state: GraphState, move: Move): boolean => {
    const { source, handler } = move;
    if (!outline.contains(source, state)) return outline.canCoexist(source, state);
    if (awaitsChildren(move) && state.kind !== 'final') return false;
    const between = outline.lineageOf(state).slice(0, -outline.depthOf(source) - 1);
    return handler.event === undefined || !between.some((at) => selection.takes(at, handler.event));
  };

  /** Whether a move that exits a state is sure to enter it again. */
  const returnsTo = (state: GraphState, move: Move, domain: GraphState): boolean => {
    const targets = targetsOf(move, outline);
    if (targets.some((target) => target.history || !outline.canCoexist(target, state)))
      return false;
    for (let child = state; child !== domain; child = outline.parentOf(child)!) {
      const parent = outline.parentOf(child)!;
      const isAimedAt = targets.some((target) => outline.contains(child, target));
      const startsAfresh = !isAimedAt || targets.some((each) => outline.contains(each, parent));
      if (parent.kind === 'compound' && startsAfresh && parent.initial[0] !== child.name) {
        return false;
      }
    }
    return true;
  };

  const hasWayOut = (state: GraphState): boolean =>
    outline
      .lineageOf(state)
      .slice(1)
      .some((domain) =>
        movesIn(domain).some(
          (move) => canBeTakenIn(state, move) && !returnsTo(state, move, domain),
        ),
      );

  return [...reach.states].filter((state) => isSuspect(state) && !hasWayOut(state));
}
