import type { Chart, ChartState } from '../../layout/chart.js';

export interface Match {
  readonly state: ChartState;
  /** The note or the label that matched, if its name did not. */
  readonly through?: string;
}

/** The states whose names hold every word of a query, best first, then those with such a handler. */
export function searchChart({ states, edges }: Chart, query: string): Match[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const labels = new Map(
    edges.filter(({ label }) => holds(label)).map((edge) => [edge.from, edge.label]),
  );

  const ranked = states.flatMap((state): [number, Match][] => {
    const title = state.title.toLowerCase();
    if (title.startsWith(wanted)) return [[title === wanted ? 0 : 1, { state }]];
    if (holds(`${state.title} ${state.shortName ?? state.name}`)) return [[2, { state }]];
    const through = labels.get(state.name) ?? [...state.notes, state.description ?? ''].find(holds);
    return through === undefined ? [] : [[3, { state, through }]];
  });
  return ranked.sort(([a], [b]) => a - b).map(([, match]) => match);
}
