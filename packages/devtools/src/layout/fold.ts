import type { Leg, Part, Route } from './levels.js';

/**
 * ELK's work grows with every column that every leg passes. Two hundred states in a row, each with
 * a way back to the first, take it several seconds, and make a tangle.
 */
const MAX_COLUMNS_PASSED = 150;

/** The longest routes of each level that has too many, which are better written out than drawn. */
export function routesToFold(levels: Iterable<Part>): Set<Route> {
  const folded = new Set<Route>();
  for (const level of levels) {
    const legs = level.legs.filter(({ route }) => route.edges.length && !folded.has(route));
    const lengthOf = measure(level, legs);
    let passed = 0;
    for (const leg of legs.sort((a, b) => lengthOf(a) - lengthOf(b))) {
      passed += lengthOf(leg);
      if (passed > MAX_COLUMNS_PASSED) folded.add(leg.route);
    }
  }
  return folded;
}

/** Puts each child in the first column that its legs allow. They all run towards later children. */
function measure({ children }: Part, legs: readonly Leg[]): (leg: Leg) => number {
  const sources = new Map(children.map((child) => [child, [] as Part[]]));
  for (const { from, to } of legs) if (from && to && from !== to) sources.get(to)!.push(from);

  const columns = new Map<Part | undefined, number>();
  let last = 1;
  for (const child of children) {
    const column = Math.max(0, ...sources.get(child)!.map((from) => columns.get(from)!)) + 1;
    columns.set(child, column);
    last = Math.max(last, column);
  }
  return ({ from, to }) => Math.max(1, (columns.get(to) ?? last + 1) - (columns.get(from) ?? 0));
}
