import type { GraphState, Outline } from '../../graph/index.js';

// Asking each state about every other would take the square of a tree's size. These answer a
// question for all states in one pass, by adding up what each state contributes.

export type ByState<T> = (state: GraphState) => T;

/** How to add contributions up. The order of adding must not matter. */
export interface Sum<T> {
  readonly none: T;
  add(a: T, b: T): T;
}

export const LEAST: Sum<number> = { none: Infinity, add: Math.min };
export const ANY: Sum<boolean> = { none: false, add: (a, b) => a || b };

/** Works a value out at most once for each key. */
export function cached<K, T>(compute: (key: K) => T): (key: K) => T {
  const values = new Map<K, T>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined && !values.has(key)) values.set(key, (value = compute(key)));
    return value as T;
  };
}

/** The sum over a state and its descendants. */
export function gatherInside<T>(outline: Outline, sum: Sum<T>, own: ByState<T>): ByState<T> {
  const inside: ByState<T> = cached((state) =>
    outline.childrenOf(state).reduce((total, child) => sum.add(total, inside(child)), own(state)),
  );
  return inside;
}

/** The sum over a state and its ancestors. */
export function gatherAbove<T>(outline: Outline, sum: Sum<T>, own: ByState<T>): ByState<T> {
  const above: ByState<T> = cached((state) => {
    const parent = outline.parentOf(state);
    return parent ? sum.add(above(parent), own(state)) : own(state);
  });
  return above;
}

/**
 * The sum over the states whose lineage parts from a state's at a fork of one kind: at a parallel
 * state for those that can be active beside it, at a compound one for those that cannot. `through`
 * says what becomes of a contribution at its fork.
 */
export function gatherBeside<T>(
  outline: Outline,
  kind: 'parallel' | 'compound',
  sum: Sum<T>,
  own: ByState<T>,
  through: (value: T, fork: GraphState) => T = (value) => value,
): ByState<T> {
  const inside = gatherInside(outline, sum, own);
  const siblingsIn = cached((fork: GraphState) => {
    const children = outline.childrenOf(fork);
    const totals = new Map<GraphState, T>();
    // Once for the siblings before each child, and once for those after it.
    for (const row of [children, children.toReversed()]) {
      let passed = sum.none;
      for (const child of row) {
        totals.set(child, sum.add(totals.get(child) ?? sum.none, passed));
        passed = sum.add(passed, inside(child));
      }
    }
    return totals;
  });
  return gatherAbove(outline, sum, (state) => {
    const fork = outline.parentOf(state);
    return fork?.kind === kind ? through(siblingsIn(fork).get(state)!, fork) : sum.none;
  });
}
