import { type GraphState, type Outline, triggerText } from '../graph/index.js';
import { quote } from '../values/index.js';
import {
  type ByState,
  cached,
  gatherAbove,
  gatherBeside,
  gatherInside,
  type Sum,
} from './base/gather.js';
import { awaitsChildren, type Move } from './moves.js';

const MAX_NAMED = 5;

/** Some functions with undeclared targets: how many, and the first few by their place in a list. */
interface Tally {
  readonly count: number;
  readonly first: readonly number[];
}

const TALLY: Sum<Tally> = {
  none: { count: 0, first: [] },
  add: (a, b) => {
    if (!a.count || !b.count) return a.count ? a : b;
    const first = [...a.first, ...b.first].sort((x, y) => x - y).slice(0, MAX_NAMED);
    return { count: a.count + b.count, first };
  },
};

/** Advice that names the functions which could overturn a finding. `undefined` if there are none. */
export interface Doubts {
  /** About all of them. */
  readonly anywhere: string | undefined;
  /** About those that might lead out of a state. */
  readonly about: ByState<string | undefined>;
}

export function doubtsOf(outline: Outline, moves: readonly Move[]): Doubts {
  const byPlace = new Map<string, Move>();
  for (const move of moves.filter(({ handler }) => handler.kind === 'undeclared')) {
    byPlace.set(`${triggerText(move.handler.trigger)} in ${quote(move.source.name)}`, move);
  }
  if (!byPlace.size) return { anywhere: undefined, about: () => undefined };

  const [places, functions] = [[...byPlace.keys()], [...byPlace.values()]];
  const indexesIn = cached((_source: GraphState): number[] => []);
  functions.forEach(({ source }, at) => indexesIn(source).push(at));

  const tally = (indexes: readonly number[]): Tally => ({
    count: indexes.length,
    first: indexes.slice(0, MAX_NAMED),
  });
  const own = (counts: (move: Move) => boolean) => (state: GraphState) =>
    tally(indexesIn(state).filter((at) => counts(functions[at]!)));
  const adviceOn = ({ count, first }: Tally): string | undefined => {
    const more = count > first.length ? ` and ${count - first.length} more` : '';
    const names = first.map((at) => places[at]).join(', ');
    return count ? `Declare the targets of ${names}${more}.` : undefined;
  };

  // Waiting for an error elsewhere is no way out.
  const isWay = ({ handler }: Move): boolean => handler.trigger.kind !== 'error';
  const isWayBeforeEnd = (move: Move): boolean => isWay(move) && !awaitsChildren(move);
  const inside = gatherInside(outline, TALLY, (state) => tally(indexesIn(state)));
  const beside = gatherBeside(outline, 'parallel', TALLY, own(isWay));
  const aboveFinal = gatherAbove(outline, TALLY, own(isWay));
  const aboveOthers = gatherAbove(outline, TALLY, own(isWayBeforeEnd));

  return {
    anywhere: adviceOn(tally([...functions.keys()])),
    about(state) {
      const above = (state.kind === 'final' ? aboveFinal : aboveOthers)(outline.parentOf(state)!);
      return adviceOn([inside(state), beside(state), above].reduce(TALLY.add));
    },
  };
}
