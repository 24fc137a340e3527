import type { GraphState, Outline } from '../../graph/index.js';
import { Entries } from './entries.js';
import { awaitsChildren, domainOf, type Move, targetsOf } from './moves.js';
import type { Selection } from './selection.js';

export interface Reach {
  readonly states: ReadonlySet<GraphState>;
  /** The transitions that can be taken. */
  readonly moves: readonly Move[];
  /** The other transitions of those states, each with the reason. */
  readonly blocked: ReadonlyMap<Move, string>;
}

/** What a machine can reach, if every guard may pass. It errs only by including too much. */
export function reach(outline: Outline, selection: Selection): Reach {
  const entries = new Entries(outline);
  const { states } = entries;
  const moves: Move[] = [];
  const blocked = new Map<Move, string>();

  const canComplete = (state: GraphState): boolean => {
    const children = outline.substatesOf(state);
    return state.kind === 'parallel'
      ? children.every((region) => region.kind === 'final' || canComplete(region))
      : children.some((child) => child.kind === 'final' && states.has(child));
  };
  // States that share an id share their done event.
  const ids = outline.states.map((state) => state.xstate!.id);
  const hasTwins = new Set(ids).size < ids.length;

  /** What keeps a move from being taken until more states have been reached. */
  const hindranceTo = (move: Move): string | undefined => {
    const { source, handler } = move;
    if (awaitsChildren(move) && !hasTwins && !canComplete(source)) {
      return source.children.length
        ? 'the state cannot complete. It needs a final state that can be reached, in each of its regions.'
        : 'a state with no children never completes. To wait for an actor, put onDone in its invoke.';
    }
    if (selection.isAsked(source, handler.event, states)) return undefined;
    return handler.event === undefined
      ? 'an always of a state inside is taken first. Guard that one, or remove this one.'
      : 'that event never gets past the states inside. Guard their transitions, or remove this one.';
  };

  /**
   * On the first move from inside a parallel state to its own history, XState exits that state and
   * does not enter it again. The snapshot then shows the initial state beside it.
   */
  const losesItsWay = (source: GraphState, target: GraphState): boolean => {
    const parent = target.history && !target.initial.length && outline.parentOf(target);
    return !!parent && parent.kind === 'parallel' && outline.contains(parent, source);
  };

  const waiting = new Set<Move>();
  const attempt = (move: Move): void => {
    if (hindranceTo(move)) return void waiting.add(move);
    waiting.delete(move);
    moves.push(move);
    const [targets, domain] = [targetsOf(move, outline), domainOf(move, outline)];
    entries.enter(targets, domain);
    if (targets.some((target) => losesItsWay(move.source, target))) entries.start(domain);
  };

  entries.start(outline.root);
  while (entries.fresh.length) {
    // The list grows while it is read.
    for (const source of entries.fresh) {
      entries.resume(source);
      for (const handler of source.handlers) {
        const move = { source, handler };
        const obstacle = selection.obstacleTo(move);
        if (obstacle) blocked.set(move, obstacle);
        else attempt(move);
      }
    }
    entries.fresh.length = 0;
    [...waiting].forEach(attempt);
  }
  for (const move of waiting) blocked.set(move, hindranceTo(move)!);
  return { states, moves, blocked };
}
