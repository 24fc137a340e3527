import type { GraphState, Outline } from '../graph/index.js';
import { ANY, type ByState, cached, gatherAbove } from './base/gather.js';
import { placeOf } from './moves.js';

/**
 * Collects the states that moves enter, if each history state has nothing to remember. It skips what
 * an earlier move has done, so that a move costs about as much as what it adds.
 */
export class Entries {
  readonly states: Set<GraphState> = new Set();
  /** The states, history states too, whose `initial` function has the rest of the say. */
  readonly choosers: Set<GraphState> = new Set();
  readonly #outline: Outline;
  readonly #onAdd: ((state: GraphState) => void) | undefined;
  readonly #started = new Set<GraphState>();
  /** For a region, the least depth from which a move has come down into it. */
  readonly #climbed = new Map<GraphState, number>();
  /** Whether a parallel state at or above a state has a say in where its regions start. */
  readonly #isSteered: ByState<boolean>;

  /** The innermost region at or above a state. */
  readonly #regionOf: ByState<GraphState | undefined> = cached((state) => {
    const parent = this.#outline.parentOf(state);
    return parent?.kind === 'parallel' && !state.history ? state : parent && this.#regionOf(parent);
  });

  /** The regions of a parallel state that have yet to start beside another region's target. */
  readonly #unopened = cached(
    (parallel: GraphState) => new Set(this.#outline.substatesOf(parallel)),
  );

  /** What a parallel state's `initial` names in each region, and which of those are still to come. */
  readonly #initialIn = cached((parallel: GraphState) => {
    const startsIn = cached((_region: GraphState) => ({
      all: [] as GraphState[],
      pending: new Set<GraphState>(),
    }));
    for (const target of this.#initialOf(parallel)) {
      const region = this.#outline
        .lineageOf(target)
        .find(({ parent }) => parent === parallel.name)!;
      startsIn(region).all.push(target);
      startsIn(region).pending.add(target);
    }
    return startsIn;
  });

  constructor(outline: Outline, onAdd?: (state: GraphState) => void) {
    this.#outline = outline;
    this.#onAdd = onAdd;
    this.#isSteered = gatherAbove(
      outline,
      ANY,
      ({ kind, initial }) => kind === 'parallel' && initial.length > 0,
    );
  }

  /** Adds a state and its ancestors, and nothing else. */
  add(state: GraphState | undefined): void {
    if (!state || this.states.has(state)) return;
    this.add(this.#outline.parentOf(state));
    this.states.add(state);
    this.#onAdd?.(state);
  }

  /** Follows a move. `topOf` gives the depth of the outermost state entered on the way to a place. */
  enter(targets: readonly GraphState[], topOf: ByState<number>): void {
    const outline = this.#outline;
    /** The regions that the move leads into, each with a place that it leads to there. */
    const wanted = new Map<GraphState, GraphState>();
    for (const target of targets) {
      this.add(target);
      const place = placeOf(target, outline);
      const top = topOf(place);
      let region = this.#regionOf(place);
      while (region && outline.depthOf(region) > top && !wanted.has(region)) {
        if (targets.length === 1 && !this.#isSteered(region)) {
          if (this.#climbed.get(region)! <= top) break;
          this.#climbed.set(region, top);
        }
        wanted.set(region, place);
        region = this.#regionOf(outline.parentOf(region)!);
      }
    }

    for (const [region, place] of wanted) this.#steer(region, place);
    for (const parallel of new Set([...wanted.keys()].map((region) => outline.parentOf(region)!))) {
      if (parallel.choosesInitial) this.choosers.add(parallel);
      for (const region of this.#unopened(parallel)) if (!wanted.has(region)) this.#open(region);
    }
    // A target that holds another goes on to that one, and not to where it would start.
    const inOrder = targets.toSorted((a, b) => outline.indexOf(a) - outline.indexOf(b));
    inOrder.forEach((target, at) => {
      const next = inOrder[at + 1];
      if (!next || !outline.contains(target, next)) this.start(target);
    });
  }

  /** Enters a state, or a history state's parent, with no target inside it. */
  start(state: GraphState): void {
    if (this.#started.has(state)) return;
    this.#started.add(state);
    const outline = this.#outline;
    const within = placeOf(state, outline);

    // History falls back on `initial`, which may name that history again.
    const consulted = new Set<GraphState>();
    for (let chooser = state; !consulted.has(chooser);) {
      consulted.add(chooser);
      this.add(chooser);
      if (chooser.choosesInitial) this.choosers.add(chooser);
      const targets = this.#initialOf(chooser);
      const history = targets.find((each) => each.history && each.parent === within.name);
      if (targets.length && !history) {
        this.enter(targets, () => outline.depthOf(within));
        // A parallel state that is active already has no say beside its history's fallback.
        if (chooser === within || within.kind !== 'parallel' || !within.initial.length) return;
        break;
      }
      chooser = history ?? within;
    }
    const substates = outline.substatesOf(within);
    if (within.kind === 'parallel') for (const region of substates) this.start(region);
    else if (substates[0] && !within.choosesInitial) this.start(substates[0]);
  }

  /** Starts a region that no target is in. */
  #open(region: GraphState): void {
    const parallel = this.#outline.parentOf(region)!;
    this.#unopened(parallel).delete(region);
    const named = parallel.initial.length ? this.#initialIn(parallel)(region).all : [];
    if (named.length) this.enter(named, () => this.#outline.depthOf(region));
    else this.start(region);
  }

  /** In a region that a move leads into, `initial` still decides what the move leaves open. */
  #steer(region: GraphState, place: GraphState): void {
    const outline = this.#outline;
    const parallel = outline.parentOf(region)!;
    if (!parallel.initial.length) return;
    const { pending } = this.#initialIn(parallel)(region);
    const fitting = [...pending].filter(
      (target) =>
        !outline.contains(target, place) && outline.canCoexist(placeOf(target, outline), place),
    );
    for (const target of fitting) pending.delete(target);
    this.enter(fitting, () => outline.depthOf(region));
  }

  #initialOf({ initial }: GraphState): GraphState[] {
    return initial.map((name) => this.#outline.get(name));
  }
}
