import type { Chart, ChartEdge, ChartState } from './chart.js';

/** What is left to draw of a chart once some of its groups are collapsed. */
export interface Shown {
  readonly states: readonly ChartState[];
  readonly edges: readonly ChartEdge[];
  /** The states inside each collapsed group that is drawn. */
  readonly hidden: ReadonlyMap<string, readonly ChartState[]>;
  /** The name of the box that stands for a state. */
  boxOf(name: string): string;
}

export function collapse(chart: Chart, collapsed: ReadonlySet<string> = new Set()): Shown {
  const groups = new Map<string | undefined, string>();
  const hidden = new Map<string, ChartState[]>();
  const boxOf = (name: string): string => groups.get(name) ?? name;
  for (const state of chart.states) {
    const { name, parent } = state;
    if (parent === undefined || !(groups.has(parent) || collapsed.has(parent))) continue;
    const group = boxOf(parent);
    groups.set(name, group);
    if (!hidden.get(group)?.push(state)) hidden.set(group, [state]);
  }
  const isInside = ({ from, to }: ChartEdge): boolean =>
    (groups.has(from) || groups.has(to)) && boxOf(from) === boxOf(to);
  return {
    states: chart.states.filter(({ name }) => !groups.has(name)),
    edges: chart.edges.filter((edge) => !isInside(edge)),
    hidden,
    boxOf,
  };
}
