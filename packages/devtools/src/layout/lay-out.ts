import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { arrange, isRegion, LEAST_ROOM } from './arrange.js';
import { type Arrangement, type Path, shift } from './arrangement.js';
import type { Chart } from './chart.js';
import { collapse } from './collapse.js';
import type { Arrow, Box, Drawing, Point, Rect } from './drawing.js';
import { runElk } from './elk.js';
import { holderOf, type Leg, type Part, splitIntoLevels } from './levels.js';

export interface LayoutOptions {
  /** The shape to aim for, as width over height. */
  readonly aspect?: number;
  /** The groups to draw as closed boxes. If it is given, every group gets room for a button. */
  readonly collapsed?: ReadonlySet<string>;
  /** Pass the same map again, and only the levels that are new since then are laid out. */
  readonly cache?: Map<string, ElkNode>;
  /** What runs ELK, if not this thread. */
  readonly elk?: (graph: ElkNode) => Promise<ElkNode>;
  readonly signal?: AbortSignal;
}

/** The width to stay within, where the chart allows it: that of a common screen. */
const ROOM = 1920;
/** How many levels a cache keeps beyond those of the latest layout. */
const SPARE_LEVELS = 200;
const RETRIES = 2;

/** Finds a place for every box, arrow and label of a chart. */
export async function layOut(chart: Chart, options: LayoutOptions = {}): Promise<Drawing> {
  const { aspect = 1.6, cache = new Map<string, ElkNode>(), elk = runElk } = options;
  const unused = new Set(cache.keys());
  const run = async (graph: ElkNode): Promise<ElkNode> => {
    options.signal?.throwIfAborted();
    const key = JSON.stringify(graph);
    unused.delete(key);
    if (!cache.has(key)) cache.set(key, await elk(graph));
    return cache.get(key)!;
  };

  const shown = collapse(chart, options.collapsed);
  const { page, routes } = splitIntoLevels(shown, !!options.collapsed);
  let whole = await arrange(page, ROOM, { aspect, run });
  // A level is laid out before it is known how much the legs around it need, so it may take too much.
  for (let i = 0, less = ROOM; i < RETRIES && whole.width > ROOM; i++) {
    less -= Math.max(whole.width - ROOM, ROOM / 8);
    if (less < LEAST_ROOM) break;
    const narrower = await arrange(page, less, { aspect, run });
    if (narrower.width <= ROOM) whole = narrower;
  }
  for (const key of [...unused].slice(0, -SPARE_LEVELS)) cache.delete(key);

  const boxes: Box[] = [];
  const dots: Rect[] = [];
  const legs = new Map<Leg, Path>();
  const place = (level: Arrangement, origin: Point): void => {
    const placed = shift(level, origin);
    for (const [leg, path] of placed.legs) legs.set(leg, path);
    for (const [part, child] of placed.children) {
      const rect = { x: child.x, y: child.y, width: child.width, height: child.height };
      const [{ state }, { heading }] = [part, child];
      const hidden = (state && shown.hidden.get(state.name))?.map(({ name }) => name) ?? [];
      if (state && heading) boxes.push({ ...rect, state, heading, role: roleOf(part), hidden });
      else if (!part.children.length) dots.push(rect);
      place(child, rect);
    }
  };
  place(whole, { x: 0, y: 0 });

  const arrows = routes.map((route): Arrow => {
    const points = corners(route.legs.flatMap((leg) => legs.get(leg)!.points));
    const leg = route.legs.find((each) => each.caption);
    const [edge] = route.edges;
    return {
      edges: route.edges,
      ...(edge && { from: shown.boxOf(edge.from), to: shown.boxOf(edge.to) }),
      points: route.backwards ? points.reverse() : points,
      label: leg && { ...leg.caption!, ...legs.get(leg)!.label! },
    };
  });
  return { width: whole.width, height: whole.height, boxes, dots, arrows };
}

function roleOf(part: Part): Box['role'] {
  if (!holderOf(part)) return 'root';
  if (isRegion(part)) return 'region';
  return part.children.length ? 'group' : 'leaf';
}

/** Leaves out the points at which a line goes straight on. */
function corners(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    const inLine = (axis: 'x' | 'y'): boolean =>
      [before, last].every((other) => other && Math.abs(other[axis] - point[axis]) < 0.01);
    if (inLine('x') || inLine('y')) kept.pop();
    kept.push(point);
  }
  return kept;
}
