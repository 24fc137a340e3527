import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { arrange, type Arrangement, isRegion } from './arrange.js';
import type { Chart } from './chart.js';
import type { Arrow, Box, Drawing, Point, Rect } from './drawing.js';
import { runElk } from './elk.js';
import { holderOf, type Leg, type Part, splitIntoLevels } from './levels.js';

export interface LayoutOptions {
  /** The shape to aim for, as width over height. */
  readonly aspect?: number;
  /** Pass the same map again, and only the levels that have changed since are laid out. */
  readonly cache?: Map<string, ElkNode>;
  readonly signal?: AbortSignal;
}

/** Finds a place for every box, arrow and label of a chart. */
export async function layOut(chart: Chart, options: LayoutOptions = {}): Promise<Drawing> {
  const { aspect = 1.6, cache = new Map<string, ElkNode>() } = options;
  const unused = new Set(cache.keys());
  const run = async (graph: ElkNode): Promise<ElkNode> => {
    options.signal?.throwIfAborted();
    const key = JSON.stringify(graph);
    unused.delete(key);
    if (!cache.has(key)) cache.set(key, await runElk(graph));
    return cache.get(key)!;
  };

  const { page, routes } = splitIntoLevels(chart);
  const whole = await arrange(page, { aspect, run });
  for (const key of unused) cache.delete(key);

  const boxes: Box[] = [];
  const dots: Rect[] = [];
  const legs = new Map<Leg, { points: Point[]; label?: Point }>();
  const place = (level: Arrangement, origin: Point): void => {
    const shift = ({ x, y }: Point): Point => ({ x: x + origin.x, y: y + origin.y });
    for (const [leg, { points, label }] of level.legs) {
      legs.set(leg, { points: points.map(shift), label: label && shift(label) });
    }
    for (const [part, child] of level.children) {
      const rect = { ...shift(child), width: child.width, height: child.height };
      const { state, heading } = part;
      if (state && heading) boxes.push({ ...rect, state, heading, role: roleOf(part) });
      else if (!part.children.length) dots.push(rect);
      place(child, rect);
    }
  };
  place(whole, { x: 0, y: 0 });

  const arrows = routes.map((route): Arrow => {
    const points = corners(route.legs.flatMap((leg) => legs.get(leg)!.points));
    const leg = route.legs.find((each) => each.caption);
    return {
      edges: route.edges,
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
