import { Activity, type AnyPosition } from '../format/activity.js';
import { describeAlone, type Drawable } from '../graph/index.js';
import { chartOf } from '../layout/chart.js';
import { layOut } from '../layout/lay-out.js';
import { printable } from '../values/index.js';
import { draw } from './draw.js';
import { shape, SVG_NAMESPACE, toMarkup } from './shape.js';
import { chartStyles, colourIn, type Scheme } from './theme.js';

const stylesIn = (scheme: Scheme): string =>
  chartStyles('.treestate-chart', (colour) => colourIn(scheme, colour));

/**
 * Draws a tree as a standalone SVG image, which follows the reader's light or dark setting. With a
 * snapshot, it marks the active states. It needs no browser.
 *
 * @example
 * await writeFile('account.svg', await toSvg(account));
 */
export async function toSvg(tree: Drawable, snapshot?: AnyPosition): Promise<string> {
  const graph = describeAlone(tree);
  const activity = Activity.of(graph, snapshot);
  const active = graph.states.filter((state) => activity.has(state)).map((state) => state.name);
  const chart = chartOf(graph);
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
