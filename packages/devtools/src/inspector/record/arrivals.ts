import type { GraphState, Outline } from '../../graph/index.js';

/** The states that one move entered. */
export interface Arrival {
  /** Outermost first. */
  readonly states: readonly GraphState[];
  /** The outermost of them that accounts for the rest, by way of initial states. */
  readonly target: GraphState;
}

/** Splits what a step entered, over all its regions and automatic moves, into one part a move. */
export function arrivalsOf(entered: readonly string[], outline: Outline): Arrival[] {
  const groups: GraphState[][] = [];
  for (const name of entered) {
    const state = outline.get(name);
    const parent = outline.parentOf(state);
    const group = groups.at(-1);
    const rivals = (other: GraphState): boolean =>
      parent?.kind === 'parallel' ? other === state : other.parent === state.parent;
    if (parent && group?.includes(parent) && !group.some(rivals)) group.push(state);
    else groups.push([state]);
  }

  const comesByDefault = (state: GraphState, within: readonly GraphState[]): boolean => {
    const parent = outline.parentOf(state)!;
    if (parent.kind === 'parallel') return true;
    const above = outline.lineageOf(parent).filter((each) => within.includes(each));
    return above.some(
      ({ choosesInitial, initial }) =>
        choosesInitial || initial.some((name) => outline.contains(state, outline.get(name))),
    );
  };
  return groups.map((states) => ({
    states,
    target: states.findLast((state, i) => !i || !comesByDefault(state, states))!,
  }));
}
