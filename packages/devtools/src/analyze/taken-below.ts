import { type GraphState, isWildcard, keysFor, type Outline } from '../graph/index.js';
import { cached } from './base/gather.js';
import { endsMachine } from './moves.js';

/** What the handlers under one key add to those under the wildcards that cover it. */
interface Layer {
  /** The states that are sure to take it, themselves or by a state inside. */
  readonly takers: Set<GraphState>;
  /** How many of each state's children those are. */
  readonly counts: Map<GraphState, number>;
}

/** A state's handler, by the key that it is asked under. */
export interface Claim {
  readonly state: GraphState;
  readonly key: string;
  /** It takes whatever it is asked about. */
  readonly isCertain: boolean;
}

/**
 * Returns what says of a claim whether, whichever of its state's descendants are active, one of
 * them is sure to come first.
 */
export function takenBelow(
  outline: Outline,
  claims: readonly Claim[],
): (state: GraphState, key: string) => boolean {
  const keysOf = cached(keysFor);
  const holdersOf = cached((_key: string): GraphState[] => []);
  /** Above the outermost state that asks about a key, nobody needs the answer. */
  const topOf = new Map<string, number>();
  for (const { state, key, isCertain } of claims) {
    if (isCertain) holdersOf(key).push(state);
    for (const each of keysOf(key)) {
      topOf.set(each, Math.min(outline.depthOf(state), topOf.get(each) ?? Infinity));
    }
  }

  const isAsked = (state: GraphState): boolean => !endsMachine(state, outline);
  const neededIn = cached((state: GraphState) =>
    state.kind === 'parallel' ? 1 : Math.max(1, outline.substatesOf(state).filter(isAsked).length),
  );
  const isTaken = (state: GraphState, layers: readonly Layer[]): boolean =>
    layers.reduce((sum, { counts }) => sum + (counts.get(state) ?? 0), 0) >= neededIn(state);

  const layersOf: (key: string) => Layer[] = cached((key) => {
    const wider = keysOf(key)[1];
    const layer: Layer = { takers: new Set(), counts: new Map() };
    const layers = [layer, ...(wider === undefined ? [] : layersOf(wider))];
    const add = (state: GraphState): void => {
      if (outline.depthOf(state) <= topOf.get(key)! || !isAsked(state)) return;
      if (layers.some(({ takers }) => takers.has(state))) return;
      const parent = outline.parentOf(state)!;
      layer.takers.add(state);
      layer.counts.set(parent, (layer.counts.get(parent) ?? 0) + 1);
      if (isTaken(parent, layers)) add(parent);
    };
    holdersOf(key).forEach(add);
    return layers;
  });

  return (state, key) => state.children.length > 0 && isTaken(state, layersOf(key));
}

/**
 * A move from another region can exit a state's children, which are then not asked. Returns what
 * says whether a message under a key may set off such a move into a state.
 */
export function movedFromBeside(outline: Outline): (state: GraphState, key: string) => boolean {
  /** By key: the states that are moved into, and the regions from which a function may go anywhere. */
  const movesOn = cached((_key: string | undefined) => ({
    entered: new Set<GraphState>(),
    senders: new Map<GraphState, Set<GraphState>>(),
  }));
  const regionsAround: (state: GraphState) => GraphState[] = cached((state) => {
    const parent = outline.parentOf(state);
    if (!parent) return [];
    return parent.kind === 'parallel' ? [state, ...regionsAround(parent)] : regionsAround(parent);
  });

  for (const source of outline.states) {
    for (const { trigger, kind, targets } of source.handlers) {
      if (trigger.kind !== 'message' || (kind !== 'undeclared' && !targets.length)) continue;
      // A wildcard asks about every key, and `undefined` stands for that.
      for (const { entered, senders } of [movesOn(trigger.type), movesOn(undefined)]) {
        for (const region of kind === 'undeclared' ? regionsAround(source) : []) {
          const parallel = outline.parentOf(region)!;
          if (senders.get(parallel)?.has(region)) break;
          senders.set(parallel, (senders.get(parallel) ?? new Set<GraphState>()).add(region));
        }
        for (const target of targets.map((name) => outline.get(name))) {
          const fork = outline.forkOf(source, target);
          if (fork.kind !== 'parallel' || fork === source) continue;
          for (let at = target; at !== fork; at = outline.parentOf(at)!) entered.add(at);
        }
      }
    }
  }

  return (state, key) =>
    (isWildcard(key) ? [undefined] : keysFor(key)).map(movesOn).some(
      ({ entered, senders }) =>
        entered.has(state) ||
        regionsAround(state).some((region) => {
          const regions = senders.get(outline.parentOf(region)!);
          return regions && regions.size > Number(regions.has(region));
        }),
    );
}
