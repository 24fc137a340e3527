import { RUN_COMMANDS } from '../protocol/commands.js';
import { ACTIVITY_KINDS, STATUSES, type Update } from '../protocol/updates.js';
import {
  type Check,
  fields,
  listOf,
  number,
  oneOf,
  optional,
  reject,
  text,
  that,
} from './checks.js';
import { diffCheck, explanationCheck, spotFields } from './validate-explanation.js';
import { checkChart, edgeIn, MAX_DEPTH, stepFields } from './validate.js';

interface Known {
  state: Check;
  edge: Check;
}

const flag = oneOf([true, false]);

/**
 * Returns what checks one connection's updates, given in order, that came as JSON. It throws
 * `BAD_TRACE` for one that the panel could not show.
 */
export function createUpdateCheck(): (update: unknown) => Update {
  const charts = new Map<unknown, Known>();
  const runs = new Map<unknown, { readonly chart: Known; readonly depth: number }>();
  const run = that('a machine that was announced', (id) => runs.has(id));
  const positionIn = ({ state, edge }: Known): Check => {
    const activity = fields({
      ...{ kind: oneOf(ACTIVITY_KINDS), state, label: text },
      ...{ time: optional(number), id: optional(number) },
      spot: optional(fields(spotFields(state, edge))),
    });
    const status = oneOf(STATUSES);
    return fields({ status, active: listOf(state), activities: listOf(activity), isPresent: flag });
  };

  return (given) => {
    const check = (checks: Record<string, Check>): void => fields(checks)(given, ['update']);
    check({ type: oneOf(['chart', 'run', 'position', 'clock', 'step', 'forget']) });
    const update = given as Update;

    if (update.type === 'chart') {
      const state = checkChart(update.drawn, ['update', 'drawn']);
      const edge = edgeIn(update.drawn);
      const offer = { ...spotFields(state, edge), type: text, fields: optional(listOf(text)) };
      check({ chart: number, offers: listOf(fields(offer)) });
      // The panel keeps the states that a chart first had, so later ones are held to those.
      const known = charts.get(update.chart) ?? { state, edge };
      fields({ edges: listOf(fields({ from: known.state, to: known.state })) })(update.drawn, [
        'update',
        'drawn',
      ]);
      charts.set(update.chart, Object.assign(known, { edge }));
    } else if (update.type === 'run') {
      check({
        ...{ run: number, name: text, state: optional(text), parent: optional(run) },
        chart: that('a chart that was announced', (id) => charts.has(id)),
        commands: listOf(oneOf(RUN_COMMANDS)),
      });
      const chart = charts.get(update.chart)!;
      const depth = (runs.get(update.parent)?.depth ?? -1) + 1;
      if (depth > MAX_DEPTH) reject(['update', 'parent'], 'less deeply nested', update.parent);
      check({ position: positionIn(chart) });
      runs.set(update.run, { chart, depth });
    } else if (update.type === 'forget') {
      check({ runs: listOf(number), charts: listOf(number) });
      for (const id of update.runs) runs.delete(id);
      for (const id of update.charts) charts.delete(id);
    } else {
      check({ run });
      const { chart } = runs.get(update.run)!;
      if (update.type === 'clock') check({ now: number });
      else if (update.type === 'position') check({ position: positionIn(chart) });
      else {
        const step = fields({
          ...stepFields(chart.state, chart.edge),
          diff: diffCheck,
          why: optional(explanationCheck(chart.state, chart.edge)),
          burst: optional(fields({ first: number, canReturn: flag })),
        });
        check({ step });
      }
    }
    return update;
  };
}
