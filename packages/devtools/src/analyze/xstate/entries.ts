import type { GraphState, Outline } from '../../graph/index.js';

/** The states that have been entered, by XState's rules. */
export class Entries {
  readonly states: Set<GraphState> = new Set();
  /** Those whose transitions are still to be followed. */
  readonly fresh: GraphState[] = [];
  readonly #started = new Set<GraphState>();
  /** The states whose shallow history is used. */
  readonly #resumed = new Set<GraphState>();

  constructor(private readonly outline: Outline) {}

  /** Enters a state, and whatever it starts in. */
  start(state: GraphState): void {
    if (this.#started.has(state)) return;
    this.#started.add(state);
    this.#add(state);
    const { outline } = this;
    const initial = state.initial.map((name) => outline.get(name));
    if (state.history) {
      const parent = outline.parentOf(state)!;
      const domain = initial.reduce((fork, target) => outline.forkOf(fork, target), parent);
      if (initial.length) this.enter(initial, domain);
      else this.start(parent);
    } else {
      const children = state.kind === 'parallel' ? outline.substatesOf(state) : initial;
      for (const child of children) this.start(child);
    }
  }

  /** Enters targets and the states on the way to them. Regions with no target start afresh. */
  enter(targets: readonly GraphState[], domain: GraphState): void {
    const { outline } = this;
    for (const target of targets) {
      this.start(target);
      for (let at = target; at !== domain;) {
        this.#add((at = outline.parentOf(at)!));
        for (const region of at.kind === 'parallel' ? outline.substatesOf(at) : []) {
          if (!targets.some((each) => outline.contains(region, each))) this.start(region);
        }
      }
    }
  }

  /** Shallow history starts a child afresh that other moves may only have entered further down. */
  resume(state: GraphState): void {
    const parent = this.outline.parentOf(state)!;
    if (state.history === 'shallow') {
      this.#resumed.add(parent);
      const children = this.outline.substatesOf(parent);
      for (const child of children) if (this.states.has(child)) this.start(child);
    } else if (this.#resumed.has(parent)) {
      this.start(state);
    }
  }

  #add(state: GraphState): void {
    if (!this.states.has(state)) this.fresh.push(state);
    this.states.add(state);
  }
}
