import type { GraphState, Outline } from '../graph/index.js';

export interface Entry {
  /** The states that are active after the move, as far as the definition says. */
  readonly states: ReadonlySet<GraphState>;
  /** The states, history states too, whose `initial` function has the rest of the say. */
  readonly choosers: readonly GraphState[];
}

/**
 * Where a move to `targets` ends up, if each history state on the way has nothing to remember. The
 * other regions of the parallel states in `staying` are as they were, and are left out.
 */
export function entryOf(
  targets: readonly GraphState[],
  outline: Outline,
  staying: readonly GraphState[] = [],
): Entry {
  const states = new Set<GraphState>();
  const choosers: GraphState[] = [];
  const wanted = new Set<GraphState>();
  const wantedChild = new Map<GraphState, GraphState>();

  /** Lays a path down to a state. Where two paths part, the first one laid wins. */
  const want = (state: GraphState): void => {
    const parent = outline.parentOf(state);
    wanted.add(state);
    if (!parent || wantedChild.has(parent)) return;
    wantedChild.set(parent, state);
    want(parent);
  };

  const consult = (chooser: GraphState): void => {
    if (chooser.choosesInitial) choosers.push(chooser);
    for (const name of chooser.initial) want(outline.get(name));
  };

  /** Settles which way a state goes on. History falls back on `initial`, which may name it again. */
  const decide = (state: GraphState, stays: boolean, consulted: Set<GraphState>): void => {
    const child = wantedChild.get(state);
    const chooser = child?.history ? child : state;
    if (chooser !== state) wantedChild.delete(state);
    else if (child && (state.kind !== 'parallel' || stays)) return;
    if (consulted.has(chooser)) return;
    states.add(chooser);
    consult(chooser);
    decide(state, stays, consulted.add(chooser));
  };

  const visit = (state: GraphState, restarts: boolean): void => {
    states.add(state);
    const substates = outline.substatesOf(state);
    if (!substates.length) return;
    restarts ||= targets.includes(state) || !!wantedChild.get(state)?.history;
    const stays = !restarts && staying.includes(state);
    decide(state, stays, new Set());

    if (state.kind === 'parallel') {
      for (const region of substates) if (!stays || wanted.has(region)) visit(region, restarts);
    } else {
      const child = wantedChild.get(state) ?? (state.choosesInitial ? undefined : substates[0]);
      if (child) visit(child, restarts);
    }
  };

  targets.forEach(want);
  visit(outline.root, false);
  return { states, choosers };
}
