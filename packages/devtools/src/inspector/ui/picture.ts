import type { Chart } from '../../layout/chart.js';
import { joinCharts, type Nest } from '../../layout/nest.js';
import type { Entry, Run } from '../model/run.js';
import { changeDetector } from './dom.js';

/** A machine and those nested in it, as one chart. */
export interface Picture {
  readonly chart: Chart;
  readonly active: readonly string[];
  /** The nested machine that a state of the chart belongs to, if it is not the outermost's own. */
  nestedRunOf(state: string): Run | undefined;
  /** The run that has a state, and its name there. */
  homeOf(state: string): [run: Run, state: string];
}

/** The runs of one tree in one state. There are several under `nestedEach`. */
interface Family extends Nest {
  readonly runs: readonly Run[];
}

/** A tree can nest itself as deep as its data is. Deeper machines are picked from the list. */
const MAX_DEPTH = 3;

function familyOf(runs: readonly Run[], depth: number): Family {
  const places = new Map<string, Map<object, Run[]>>();
  for (const child of depth < MAX_DEPTH ? runs.flatMap((run) => [...run.children.values()]) : []) {
    if (child.state === undefined) continue;
    const place = places.get(child.state) ?? new Map<object, Run[]>();
    places.set(child.state, place);
    if (!place.get(child.diagram)?.push(child)) place.set(child.diagram, [child]);
  }
  const { chart } = runs[0]!.diagram;
  const inner = [...places]
    .filter(([state]) => chart.states.some(({ name }) => name === state))
    .flatMap(([state, place]) =>
      [...place.values()].map((each) => [state, familyOf(each, depth + 1)] as const),
    );
  return { chart, inner, runs };
}

const membersOf = (family: Family): Family[] => [
  family,
  ...family.inner.flatMap(([, inner]) => membersOf(inner)),
];

/** Returns what makes a run's picture, as it is now or was after an entry. Its chart is reused. */
export function pictureMaker(): (run: Run, entry: Entry | undefined) => Picture {
  const hasNewCharts = changeDetector();
  const hasNewEntry = changeDetector();
  let chart: Chart;
  let prefixes: string[];
  let past: Map<Run, readonly string[]> | undefined;

  return (run, entry) => {
    const family = familyOf([run], 0);
    const members = membersOf(family);
    if (hasNewCharts(...members.flatMap((each) => [each.chart, ...each.inner.map(([at]) => at)]))) {
      const joined = joinCharts(family);
      chart = joined.chart;
      prefixes = members.map((member) => joined.prefixes.get(member)!);
    }
    if (hasNewEntry(entry)) past = entry && activeAfter(entry);
    const activeIn = (each: Run): readonly string[] => {
      if (past) return past.get(each) ?? [];
      return each === run || each.isPresent ? each.position.active : [];
    };
    const active = members.flatMap(({ runs }, i) =>
      [...new Set(runs.flatMap(activeIn))].map((name) => prefixes[i] + name),
    );
    const nestedRunOf = (state: string): Run | undefined => {
      const at = prefixes.findLastIndex((prefix) => state.startsWith(prefix));
      const runs = at > 0 ? members[at]!.runs : [];
      return (
        runs.find((each) => activeIn(each).includes(state.slice(prefixes[at]!.length))) ?? runs[0]
      );
    };
    const homeOf = (state: string): [Run, string] => {
      const at = prefixes.findLastIndex((prefix) => state.startsWith(prefix));
      return at > 0 ? [nestedRunOf(state)!, state.slice(prefixes[at]!.length)] : [run, state];
    };
    return { chart, active, nestedRunOf, homeOf };
  };
}

function activeAfter(entry: Entry): Map<Run, readonly string[]> {
  const active = new Map<Run, readonly string[]>();
  for (const each of entry.run.history.items) {
    if (each.number <= entry.number)
      active.set(each.run, each.outcome === 'stopped' ? [] : each.active);
  }
  return active.set(entry.run, entry.active);
}
