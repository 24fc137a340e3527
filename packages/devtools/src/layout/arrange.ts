import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { Point, Size } from './drawing.js';
import { type Direction, levelGraph } from './level-graph.js';
import { holderOf, type Leg, type Part } from './levels.js';

/** One level, laid out. Coordinates are from the top left corner of the state that holds it. */
export interface Arrangement extends Size {
  readonly children: ReadonlyMap<Part, Point & Arrangement>;
  readonly legs: ReadonlyMap<Leg, { readonly points: Point[]; readonly label?: Point }>;
}

export interface Arranger {
  /** The shape to aim for, as width over height. */
  readonly aspect: number;
  run(graph: ElkNode): Promise<ElkNode>;
}

const MARGIN = 14;
const DOT = 10;
const MIN_WIDTH = 40;
/** A level narrower than this always runs from left to right. */
const COMFORTABLE_WIDTH = 720;

/** Lays out a part's children, innermost levels first. */
export async function arrange(part: Part, arranger: Arranger): Promise<Arrangement> {
  if (!part.children.length) return closedBox(part);
  const inner: Arrangement[] = [];
  for (const child of part.children) inner.push(await arrange(child, arranger));

  const { aspect } = arranger;
  const attempt = async (direction: Direction, boxes = inner): Promise<Arrangement> => {
    const graph = await arranger.run(levelGraph(part, boxes, direction, aspect));
    return readBack(part, boxes, graph.children![0]!);
  };
  const across = await attempt('RIGHT');
  if (part.children.some(isRegion) && isOneColumn(across)) {
    const width = Math.max(...inner.map((box) => box.width));
    const even = inner.map((box, i) => (isRegion(part.children[i]!) ? widen(box, width) : box));
    return attempt('RIGHT', even);
  }

  const isWide = across.width > Math.max(COMFORTABLE_WIDTH, across.height * aspect);
  // A slice stays a row, so that slices stack like lines of text.
  if (!isWide || !part.state || part.children.length < 2) return across;
  const down = await attempt('DOWN');
  const reach = ({ width, height }: Size): number => Math.max(width, height * aspect);
  // In a column, legs that pass through the sides of boxes have to wind, so it must save much more.
  const winds = part.legs.some((leg) => leg.route.legs.length > 1 || !leg.from || !leg.to);
  return reach(down) < (winds ? 0.45 : 0.85) * reach(across) ? down : across;
}

export const isRegion = (part: Part): boolean =>
  holderOf(part)?.kind === 'parallel' && !!part.state && part.state.kind !== 'history';

function closedBox({ heading }: Part): Arrangement {
  const width = heading ? Math.max(heading.width, MIN_WIDTH) : DOT;
  return { width, height: heading?.height ?? DOT, children: new Map(), legs: new Map() };
}

function isOneColumn({ children }: Arrangement): boolean {
  const regions = [...children].filter(([child]) => isRegion(child)).map(([, box]) => box);
  return regions.every((a) => regions.every((b) => a.x < b.x + b.width));
}

/** Moves the right border out, with the legs that end on it. */
function widen(box: Arrangement, width: number): Arrangement {
  const legs = [...box.legs].map(([leg, { points, label }]) => {
    const moved = leg.to ? points : points.with(-1, { x: width, y: points.at(-1)!.y });
    return [leg, { points: moved, label }] as const;
  });
  return { ...box, width, legs: new Map(legs) };
}

function readBack(part: Part, inner: readonly Arrangement[], level: ElkNode): Arrangement {
  const top = (part.heading?.height ?? MARGIN / 2) + MARGIN / 2;
  const shift = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y: y + top });

  const children = part.children.map((child, i) => {
    const node = level.children![i]!;
    return [child, { ...inner[i]!, ...shift(node), height: node.height! }] as const;
  });
  const legs = part.legs.map((leg, i) => {
    const { sections, labels } = level.edges![i]!;
    const { startPoint, bendPoints = [], endPoint } = sections![0]!;
    const points = [startPoint, ...bendPoints, endPoint].map(shift);
    return [leg, { points, label: labels?.[0] && shift(labels[0]) }] as const;
  });
  const size = { width: level.width!, height: top + level.height! + MARGIN };
  const box = { ...size, children: new Map(children), legs: new Map(legs) };
  return widen(box, Math.max(box.width, part.heading?.width ?? 0));
}
