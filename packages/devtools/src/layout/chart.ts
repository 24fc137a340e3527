import {
  descriptionLines,
  detailsOf,
  edgesOf,
  type Graph,
  type GraphState,
  stateNote,
  titleOf,
} from '../graph/index.js';

/** What a statechart shows, as plain data. A trace file carries this, so that it needs no tree. */
export interface Chart {
  /** In definition order. The first is the root, and a parent comes before its children. */
  readonly states: readonly ChartState[];
  readonly edges: readonly ChartEdge[];
}

export const STATE_KINDS = ['state', 'parallel', 'final', 'history'] as const;

export interface ChartState {
  readonly name: string;
  /** What it is called as a target, if not by its name. */
  readonly shortName?: string;
  readonly parent?: string;
  readonly kind: (typeof STATE_KINDS)[number];
  readonly title: string;
  /** The lines under the title: hooks, tasks, and handlers that make no move. */
  readonly notes: readonly string[];
  /** Where it starts or, for a history state, where it leads before any visit. */
  readonly initial: readonly string[];
  /** Its own, then those of its handlers that have no edge. */
  readonly description?: string;
  /** It is the root of a nested machine. Only `joinCharts` sets this. */
  readonly isMachine?: boolean;
}

/**
 * - `certain`: the tree names the target.
 * - `possible`: a function declares that it may go there, or its source says so.
 * - `observed`: a function was seen to go there.
 */
export const EDGE_KINDS = ['certain', 'possible', 'observed'] as const;

export interface ChartEdge {
  readonly from: string;
  readonly to: string;
  readonly kind: (typeof EDGE_KINDS)[number];
  readonly label: string;
  readonly description?: string;
}

const textOf = (lines: readonly string[]): string | undefined => lines.join('\n') || undefined;

/** The chart of a graph. Its edges are those of `edgesOf`, in the same order. */
export function chartOf(graph: Graph): Chart {
  const describe = (state: GraphState): ChartState => {
    const { name, parent, kind, history, initial } = state;
    const mark = history ? (history === 'deep' ? 'H* ' : 'H ') : '';
    return {
      name,
      shortName: state.shortName,
      parent,
      kind: kind === 'leaf' || kind === 'compound' ? 'state' : kind,
      title: mark + titleOf(state, graph),
      notes: detailsOf(state),
      initial,
      description: textOf(stateNote(state)),
    };
  };
  return {
    states: graph.states.map(describe),
    edges: edgesOf(graph).map(({ source, target, caption, handler }) => ({
      from: source,
      to: target,
      kind: handler.kind === 'transition' ? 'certain' : 'possible',
      label: caption,
      description: textOf(descriptionLines(handler.description)),
    })),
  };
}

/** The descriptions of some edges, each once and after its edge's label. */
export const descriptionsOf = (edges: readonly ChartEdge[]): string[] => [
  ...new Set(
    edges.flatMap(({ label, description }) => (description ? `${label}: ${description}` : [])),
  ),
];
