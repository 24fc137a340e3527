import { Activity, type AnyPosition } from '../format/activity.js';
import {
  describeAlone,
  describeTree,
  type Drawable,
  type Graph,
  nestingsOf,
} from '../graph/index.js';
import { chartOf } from '../layout/chart.js';
import { layOut } from '../layout/lay-out.js';
import { joinCharts, type Nest } from '../layout/nest.js';
import { printable } from '../values/index.js';
import { draw } from './draw.js';
import { shape, SVG_NAMESPACE, toMarkup } from './shape.js';
import { chartStyles, colourIn, type Scheme } from './theme.js';

export interface SvgOptions {
  /** Draws each nested machine inside its state. Default: `false`, and the state only names it. */
  readonly nested?: boolean;
}

interface Pictured extends Nest {
  readonly active: readonly string[];
}

function machineOf(graph: Graph, activity: Activity, withNested: boolean): Pictured {
  const inner = (withNested ? graph.states : []).flatMap((state) =>
    nestingsOf(state).map(
      (each) => [state.name, machineOf(each.graph, activity.within(each), true)] as const,
    ),
  );
  const active = graph.states.filter((state) => activity.has(state)).map((state) => state.name);
  return { chart: chartOf(graph), inner, active };
}

const stylesIn = (scheme: Scheme): string =>
  chartStyles('.treestate-chart', (colour) => colourIn(scheme, colour));

/**
 * Draws a tree as a standalone SVG image, which follows the reader's light or dark setting. With a
 * snapshot, it marks the active states. It needs no browser.
 *
 * @example
 * await writeFile('account.svg', await toSvg(account));
 */
export async function toSvg(
  tree: Drawable,
  snapshot?: AnyPosition,
  options?: SvgOptions,
): Promise<string> {
  const graph = options?.nested ? describeTree(tree) : describeAlone(tree);
  const machine = machineOf(graph, Activity.of(graph, snapshot), !!options?.nested);
  const { chart, prefixes } = joinCharts(machine);
  const active = [...prefixes].flatMap(([{ active }, prefix]) =>
    active.map((name) => prefix + name),
  );
  const drawing = await layOut(chart);
  const [width, height] = [Math.ceil(drawing.width), Math.ceil(drawing.height)];
  const styles = `${stylesIn('light')}\n@media (prefers-color-scheme: dark) {\n${stylesIn('dark')}\n}`;
  const attributes = {
    xmlns: SVG_NAMESPACE,
    class: 'treestate-chart',
    role: 'img',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  };
  const image = shape('svg', attributes, [
    shape('title', {}, [`Statechart of ${printable(chart.states[0]!.title)}`]),
    shape('style', {}, [styles]),
    ...draw(drawing, active),
  ]);
  return `${toMarkup(image)}\n`;
}
