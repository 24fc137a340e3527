import type { GraphState, Outline } from '../graph/index.js';
import {
  type ByState,
  cached,
  gatherAbove,
  gatherBeside,
  gatherInside,
  LEAST,
} from './base/gather.js';
import { awaitsChildren, isSkippable, type Move, placeOf } from './moves.js';

/**
 * How far out the moves that can run while a state is active exit it: the least depth of a state
 * that is exited along with it, or `Infinity`. A half means that the state at the depth before it
 * stays, and loses all that is inside it.
 */
export interface Departure {
  /** By a move to somewhere else. */
  readonly exit: number;
  /** By a move that starts one of its ancestors afresh, and so may come back to it. */
  readonly restart: number;
}

/** Which states a mark is for, as seen from the state that it is on. Rivals cannot be active with it. */
type Relation = 'inside' | 'around' | 'beside' | 'rival';

/** Depths that moves leave on a few states, each of which holds for many others. */
class Marks {
  readonly #on = new Map<Relation, Map<GraphState, number>>();

  add(state: GraphState, depth: number, relations: readonly Relation[]): void {
    if (depth === Infinity) return;
    for (const relation of relations) {
      const marks = this.#on.get(relation) ?? new Map<GraphState, number>();
      this.#on.set(relation, marks.set(state, Math.min(depth, marks.get(state) ?? Infinity)));
    }
  }

  /** The least depth that holds for each state. */
  gather(outline: Outline): ByState<number> {
    const within = (depth: number, fork: GraphState): number =>
      depth < outline.depthOf(fork) + 1 ? depth : Infinity;
    const gatherers: Record<Relation, (own: ByState<number>) => ByState<number>> = {
      inside: (own) => gatherAbove(outline, LEAST, own),
      around: (own) => gatherInside(outline, LEAST, own),
      beside: (own) => gatherBeside(outline, 'parallel', LEAST, own, within),
      rival: (own) =>
        gatherBeside(outline, 'compound', LEAST, own, (depth, fork) =>
          Math.max(within(depth, fork), outline.depthOf(fork) + 0.5),
        ),
    };
    const lookups = [...this.#on].map(([relation, marks]) =>
      gatherers[relation]((state) => marks.get(state) ?? Infinity),
    );
    return (state) => within(Math.min(...lookups.map((lookup) => lookup(state))), state);
  }
}

/** With `errors: 'own'`, an `onError` counts only for the states that it is in. */
export function departures(
  outline: Outline,
  moves: readonly Move[],
  errors: 'own' | 'all',
): ByState<Departure> {
  const lookupsFor = cached((isFinal: boolean) => {
    const [exits, restarts] = [new Marks(), new Marks()];
    for (const move of moves) {
      const isOwnOnly = errors === 'own' && move.handler.trigger.kind === 'error';
      // A state completes only while what is active inside it is final.
      const skipsInside = isOwnOnly || (!isFinal && awaitsChildren(move));
      const audience: Relation[] = ['around'];
      if (!skipsInside) audience.push('inside');
      if (!isOwnOnly) audience.push('beside');
      mark(move, audience, exits, restarts, outline);
    }
    return [exits.gather(outline), restarts.gather(outline)] as const;
  });
  return (state) => {
    const [exit, restart] = lookupsFor(state.kind === 'final');
    return { exit: exit(state), restart: restart(state) };
  };
}

/** `audience` are the states, as seen from the move's own, that can be active when it runs. */
function mark(
  move: Move,
  audience: readonly Relation[],
  exits: Marks,
  restarts: Marks,
  outline: Outline,
): void {
  const { source, handler } = move;
  const { targets, reenter } = handler;
  // Seen from inside its only target, such an `always` is there already.
  const mayRestart = targets.length > 1 || !isSkippable(move, outline);

  for (const target of targets.map((name) => outline.get(name))) {
    const place = placeOf(target, outline);
    const fork = outline.forkOf(source, place);
    const forkDepth = outline.depthOf(fork);
    const isApart = fork !== source && fork !== place && fork.kind === 'compound';

    // History may remember some other state than the one it falls back on.
    const inPlace = target.history ? exits : mayRestart ? restarts : undefined;
    const depth = outline.depthOf(place) + (target.history || reenter === false ? 0.5 : 0);
    const from = typeof reenter === 'string' ? outline.depthOf(outline.get(reenter)) : Infinity;

    if (isApart) {
      exits.add(source, forkDepth + 0.5, audience);
    } else if (fork === place) {
      inPlace?.add(source, depth, audience);
    } else if (audience.includes(fork === source ? 'inside' : 'beside')) {
      exits.add(place, forkDepth, ['rival']);
      inPlace?.add(place, depth, ['inside', 'around']);
    }
    // Re-entering from further out also restarts the regions beside the way down.
    if (audience.includes('beside')) restarts.add(isApart ? fork : place, from, ['beside']);
    else restarts.add(source, from, audience);
  }
}
