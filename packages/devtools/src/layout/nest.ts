import type { Chart, ChartEdge, ChartState } from './chart.js';

/** A machine's chart, with those of the machines in its states. */
export interface Nest {
  readonly chart: Chart;
  readonly inner: readonly (readonly [holder: string, machine: this])[];
}

export interface Joined<T extends Nest> {
  readonly chart: Chart;
  /** What was put before the names of each machine's states, so that no two are the same. */
  readonly prefixes: ReadonlyMap<T, string>;
}

/** One chart, in which each nested machine is inside its state. The outermost keeps its own edges. */
export function joinCharts<T extends Nest>(outer: T): Joined<T> {
  const prefixes = new Map([[outer, '']]);
  if (!outer.inner.length) return { chart: outer.chart, prefixes };
  const states: ChartState[] = [...outer.chart.states];
  const edges: ChartEdge[] = [...outer.chart.edges];

  for (const [nest, outerPrefix] of prefixes) {
    for (const [state, inner] of nest.inner) {
      const holder = outerPrefix + state;
      let prefix = `${holder}/`;
      while (states.some(({ name }) => name.startsWith(prefix))) prefix += '/';
      prefixes.set(inner, prefix);
      for (const each of inner.chart.states) {
        states.push({
          ...each,
          name: prefix + each.name,
          shortName: each.shortName ?? each.name,
          parent: each.parent === undefined ? holder : prefix + each.parent,
          initial: each.initial.map((name) => prefix + name),
          isMachine: each.parent === undefined,
        });
      }
      for (const edge of inner.chart.edges) {
        edges.push({ ...edge, from: prefix + edge.from, to: prefix + edge.to });
      }
    }
  }
  return { chart: { states, edges }, prefixes };
}
