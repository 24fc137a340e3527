import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { type Arrangement, MARGIN, segmentsOf, shift, widen } from './arrangement.js';
import { type Direction, levelGraph } from './level-graph.js';
import { holderOf, type Part } from './levels.js';
import { wrap } from './wrap.js';

export interface Arranger {
  /** The shape to aim for, as width over height. */
  readonly aspect: number;
  run(graph: ElkNode): Promise<ElkNode>;
}

const DOT = 10;
const MIN_WIDTH = 40;
/** A level narrower than this runs from left to right, if there is room for that. */
const COMFORTABLE_WIDTH = 720;
/** However deep a level is, it is never squeezed further than this. */
export const LEAST_ROOM = 520;
/** What a level keeps free beside a child, for the legs that turn there. */
const ROOM_FOR_LEGS = 50;

/** How much the length of an average leg counts, beside the size of its level. */
const WINDING = 4;
/** A bend makes a leg as hard to follow as so many pixels more would. */
const BEND = 20;

/** Lays out a part's children, innermost levels first, and no wider than `room` if it can. */
export async function arrange(part: Part, room: number, arranger: Arranger): Promise<Arrangement> {
  if (!part.children.length) return closedBox(part);
  const roomInside = room - 2 * MARGIN - (part.legs.length ? ROOM_FOR_LEGS : 0);
  const inner: Arrangement[] = [];
  for (const child of part.children) {
    inner.push(await arrange(child, Math.max(LEAST_ROOM, roomInside), arranger));
  }
  return framed(part, await bestArrangement(part, inner, room, arranger));
}

async function bestArrangement(
  part: Part,
  inner: readonly Arrangement[],
  room: number,
  { aspect, run }: Arranger,
): Promise<Arrangement> {
  const attempt = async (direction: Direction, boxes = inner, shape = aspect) =>
    readBack(part, boxes, (await run(levelGraph(part, boxes, direction, shape))).children![0]!);

  let across = await attempt('RIGHT');
  if (part.children.some(isRegion)) {
    // So tall a shape makes ELK put parts that no leg joins under one another.
    if (across.width > room) across = await attempt('RIGHT', inner, 0.01);
    if (isOneColumn(across)) {
      const width = Math.max(...inner.map((box) => box.width));
      const even = inner.map((box, i) => (isRegion(part.children[i]!) ? widen(box, width) : box));
      across = await attempt('RIGHT', even, 0.01);
    }
  }
  const ample = Math.min(room, Math.max(COMFORTABLE_WIDTH, across.height * aspect));
  if (across.width <= ample || part.children.length < 2) return across;

  const costOf = (level: Arrangement): number => cost(level, room, aspect);
  const shapely = Math.sqrt(across.width * (across.height + 40) * aspect) * 1.2;
  const widths = new Set([room, Math.min(room, Math.max(COMFORTABLE_WIDTH, shapely))]);
  const others = [...widths].flatMap((width) => wrap(across, width) ?? []);
  // A slice stays in rows, so that slices stack like lines of text.
  if (part.state) others.push(await attempt('DOWN'));
  if (part.state && crossesSides(part)) others.push(await attempt('STACK'));
  const [best] = others.sort((a, b) => costOf(a) - costOf(b));
  // One row is the easiest to read, so anything else has to be clearly better.
  return best && costOf(best) < 0.85 * costOf(across) ? best : across;
}

/** Grows with how far a level is from the shape wanted, how far its legs wind, and any overflow. */
function cost({ width, height, legs }: Arrangement, room: number, aspect: number): number {
  const length = [...legs.values()]
    .flatMap(segmentsOf)
    .reduce((sum, [a, b]) => sum + Math.abs(b.x - a.x) + Math.abs(b.y - a.y) + BEND, 0);
  const size = Math.max(width, height * aspect) + (WINDING * length) / (legs.size || 1);
  return size * (width > room ? 1 + (2 * width) / room : 1);
}

const crossesSides = ({ legs }: Part): boolean =>
  legs.some((leg) => leg.route.legs.length > 1 || !leg.from || !leg.to);

export const isRegion = (part: Part): boolean =>
  holderOf(part)?.kind === 'parallel' &&
  !!part.state &&
  part.state.kind !== 'history' &&
  !part.state.isMachine;

function closedBox(part: Part): Arrangement {
  const heading = part.headingIn?.(0);
  const width = heading ? Math.max(heading.width, MIN_WIDTH) : DOT;
  return { heading, width, height: heading?.height ?? DOT, children: new Map(), legs: new Map() };
}

function isOneColumn({ children }: Arrangement): boolean {
  const regions = [...children].filter(([child]) => isRegion(child)).map(([, box]) => box);
  return regions.every((a) => regions.every((b) => a.x < b.x + b.width));
}

/** Puts a level under its state's heading. */
function framed(part: Part, level: Arrangement): Arrangement {
  const heading = part.headingIn?.(level.width);
  const top = (heading?.height ?? MARGIN / 2) + MARGIN / 2;
  const box = { ...shift(level, { x: 0, y: top }), heading, height: top + level.height + MARGIN };
  return widen(box, Math.max(box.width, heading?.width ?? 0));
}

function readBack(part: Part, inner: readonly Arrangement[], level: ElkNode): Arrangement {
  const children = part.children.map((child, i) => {
    const { x = 0, y = 0, width, height } = level.children![i]!;
    return [child, { ...inner[i]!, x, y, width: width!, height: height! }] as const;
  });
  const legs = part.legs.map((leg, i) => {
    const { sections, labels: [label] = [] } = level.edges![i]!;
    const { startPoint, bendPoints = [], endPoint } = sections![0]!;
    const points = [startPoint, ...bendPoints, endPoint];
    return [leg, { points, label: label && { x: label.x ?? 0, y: label.y ?? 0 } }] as const;
  });
  const size = { width: level.width!, height: level.height! };
  return { ...size, children: new Map(children), legs: new Map(legs) };
}
