import type { Graph, GraphState } from './graph.js';

/** Where a state stands in its tree. */
interface Place {
  readonly state: GraphState;
  readonly parent: Place | undefined;
  /** An ancestor, chosen so that a few of these hops reach any other (a skew-binary jump). */
  readonly shortcut: Place | undefined;
  readonly substates: GraphState[];
  readonly depth: number;
  /** Its index in the graph, and that of its last descendant. */
  readonly first: number;
  last: number;
}

/** Finds a graph's states by name and by kinship. Only `lineageOf` takes longer in a deep tree. */
export class Outline {
  readonly root: GraphState;
  /** In definition order: a parent comes before its children. */
  readonly states: readonly GraphState[];
  readonly #places = new Map<string | undefined, Place>();

  constructor({ states }: Graph) {
    this.root = states[0]!;
    this.states = states;
    states.forEach((state, first) => {
      const parent = this.#places.get(state.parent);
      const [near, far] = [parent?.shortcut, parent?.shortcut?.shortcut];
      const isEven = far && parent!.depth - near!.depth === near!.depth - far.depth;
      const depth = parent ? parent.depth + 1 : 0;
      const shortcut = isEven ? far : parent;
      const place = { state, parent, shortcut, substates: [], depth, first, last: first };
      this.#places.set(state.name, place);
      if (!state.history) parent?.substates.push(state);
    });
    for (const { parent, last } of [...this.#places.values()].reverse()) {
      if (parent) parent.last = Math.max(parent.last, last);
    }
  }

  get(name: string): GraphState {
    return this.#places.get(name)!.state;
  }

  parentOf(state: GraphState): GraphState | undefined {
    return this.#placeOf(state).parent?.state;
  }

  childrenOf(state: GraphState): GraphState[] {
    return state.children.map((name) => this.get(name));
  }

  /** The children that can be active: all but the history states. */
  substatesOf(state: GraphState): readonly GraphState[] {
    return this.#placeOf(state).substates;
  }

  /** Its place in `states`. */
  indexOf(state: GraphState): number {
    return this.#placeOf(state).first;
  }

  /** How many ancestors it has. */
  depthOf(state: GraphState): number {
    return this.#placeOf(state).depth;
  }

  /** A state and its ancestors, innermost first. */
  lineageOf(state: GraphState): GraphState[] {
    const lineage = [];
    for (let at: GraphState | undefined = state; at; at = this.parentOf(at)) lineage.push(at);
    return lineage;
  }

  /** Whether `inner` is `outer` or a descendant of it. */
  contains(outer: GraphState, inner: GraphState): boolean {
    return holds(this.#placeOf(outer), this.#placeOf(inner));
  }

  /** The innermost state that contains both. */
  forkOf(a: GraphState, b: GraphState): GraphState {
    const other = this.#placeOf(b);
    let at = this.#placeOf(a);
    while (!holds(at, other)) at = holds(at.shortcut!, other) ? at.parent! : at.shortcut!;
    return at.state;
  }

  /** Whether two states can be active at once. */
  canCoexist(a: GraphState, b: GraphState): boolean {
    const fork = this.forkOf(a, b);
    return fork === a || fork === b || fork.kind === 'parallel';
  }

  #placeOf({ name }: GraphState): Place {
    return this.#places.get(name)!;
  }
}

const holds = (outer: Place, inner: Place): boolean =>
  outer.first <= inner.first && inner.first <= outer.last;
