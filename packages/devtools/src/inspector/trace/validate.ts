import { type Chart, type ChartState, EDGE_KINDS, STATE_KINDS } from '../../layout/chart.js';
import { ACTIVITY_KINDS, OUTCOMES, STATUSES } from '../protocol/updates.js';
import {
  type Check,
  fields,
  indexBelow,
  listOf,
  number,
  oneOf,
  optional,
  reject,
  text,
  that,
} from './checks.js';
import { changesCheck, explanationCheck } from './validate-explanation.js';
import type { TraceFile, TraceMachine, TraceStep } from './format.js';

/** As deep as a tree can be. Layout and the machine list recurse, so a file gets no further. */
export const MAX_DEPTH = 256;

/** Throws unless everything that the panel will read is there, and every reference leads somewhere. */
export function validate(file: unknown): asserts file is TraceFile {
  const stateIn = new Map<Chart, Check>();
  fields({ charts: listOf((value, path) => stateIn.set(value as Chart, checkChart(value, path))) })(
    file,
    [],
  );
  const { version, charts, machines } = file as TraceFile;

  const depths: number[] = [];
  const checkMachine: Check = (value, path) => {
    fields({
      name: text,
      state: optional(text),
      chart: indexBelow(charts.length, 'a chart'),
      parent: optional(indexBelow(depths.length, 'an earlier machine')),
      status: oneOf(STATUSES),
    })(value, path);
    const { chart, parent } = value as TraceMachine;
    const state = stateIn.get(charts[chart]!)!;
    const kind = oneOf(ACTIVITY_KINDS);
    const activity = fields({ kind, state, label: text, ms: optional(number) });
    fields({ active: listOf(state), activities: listOf(activity) })(value, path);
    depths.push(parent === undefined ? 0 : depths[parent]! + 1);
    if (depths.at(-1)! > MAX_DEPTH) reject([...path, 'parent'], 'less deeply nested', parent);
  };

  const checkStep: Check = (value, path) => {
    fields({ machine: indexBelow(machines.length, 'a machine') })(value, path);
    const chart = charts[machines[(value as TraceStep).machine]!.chart]!;
    const state = stateIn.get(chart)!;
    const edge = edgeIn(chart);
    fields({
      ...stepFields(state, edge),
      changes: changesCheck,
      ...(version > 1 && { why: optional(explanationCheck(state, edge)) }),
      moreChanges: optional(oneOf([true, false])),
    })(value, path);
  };
  fields({ machines: listOf(checkMachine), steps: listOf(checkStep) })(file, []);
}

export const edgeIn = ({ edges }: Chart): Check => indexBelow(edges.length, 'an edge');

/** What a step has both in a trace and in an update. */
export const stepFields = (state: Check, edge: Check): Record<string, Check> => ({
  number,
  time: number,
  outcome: oneOf(OUTCOMES),
  title: text,
  duration: optional(number),
  handledBy: optional(state),
  exited: listOf(state),
  entered: listOf(state),
  active: listOf(state),
  taken: listOf(edge),
});

/** Checks a chart, and returns the check for the name of one of its states. */
export function checkChart(...[chart, at]: Parameters<Check>): Check {
  const depths = new Map<unknown, number>();
  const known = that('the name of a state', (name) => depths.has(name));
  const checkState: Check = (value, path) => {
    fields({
      name: that('a name of its own', (name) => typeof name === 'string' && !depths.has(name)),
      parent: depths.size
        ? that('an earlier state', (name) => depths.get(name)! <= MAX_DEPTH)
        : that('absent from the root', (name) => name === undefined),
      shortName: optional(text),
      kind: oneOf(STATE_KINDS),
      title: text,
      notes: listOf(text),
      description: optional(text),
    })(value, path);
    const { name, parent } = value as ChartState;
    depths.set(name, (depths.get(parent) ?? -1) + 1);
  };
  fields({ states: listOf(checkState) })(chart, at);
  if (!depths.size) reject([...at, 'states'], 'a list that begins with the root', []);
  fields({
    states: listOf(fields({ initial: listOf(known) })),
    edges: listOf(
      fields({
        from: known,
        to: known,
        kind: oneOf(EDGE_KINDS),
        label: text,
        description: optional(text),
      }),
    ),
  })(chart, at);
  return known;
}
