import type { Graph, GraphState } from './graph.js';

/** Finds a graph's states by name and by kinship. */
export class Outline {
  readonly root: GraphState;
  readonly #states: ReadonlyMap<string, GraphState>;

  constructor(graph: Graph) {
    this.root = graph.states[0]!;
    this.#states = new Map(graph.states.map((state) => [state.name, state]));
  }

  get(name: string): GraphState {
    return this.#states.get(name)!;
  }

  parentOf({ parent }: GraphState): GraphState | undefined {
    return parent === undefined ? undefined : this.get(parent);
  }

  childrenOf(state: GraphState): GraphState[] {
    return state.children.map((name) => this.get(name));
  }

  /** The children that can be active: all but the history states. */
  substatesOf(state: GraphState): GraphState[] {
    return this.childrenOf(state).filter((child) => child.kind !== 'history');
  }

  /** A state and its ancestors, innermost first. */
  lineageOf(state: GraphState): GraphState[] {
    const lineage = [];
    for (let at: GraphState | undefined = state; at; at = this.parentOf(at)) lineage.push(at);
    return lineage;
  }

  /** Whether `inner` is `outer` or a descendant of it. */
  contains(outer: GraphState, inner: GraphState): boolean {
    return this.lineageOf(inner).includes(outer);
  }

  /** Whether two states can be active at once. */
  canCoexist(a: GraphState, b: GraphState): boolean {
    const aboveB = new Set(this.lineageOf(b));
    const fork = this.lineageOf(a).find((state) => aboveB.has(state))!;
    return fork === a || fork === b || fork.kind === 'parallel';
  }
}
