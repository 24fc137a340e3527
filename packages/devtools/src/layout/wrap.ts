import { type Arrangement, MARGIN, type Path, segmentsOf } from './arrangement.js';
import { chooseCuts, type Cut, LANE, possibleCuts, rectsOf, turnWidth } from './cuts.js';
import type { Point, Rect } from './drawing.js';
import type { Leg } from './levels.js';

// A level that runs from left to right is cut into rows, as if it were a ribbon. The ribbon makes a
// U-turn at each cut, so every other row is upside down and runs backwards, and no two legs cross
// that did not before. Where a row cannot be turned over, the legs run back to the left by themselves.

const ROW_GAP = 24;
/** The most room that is left between one thing and the next below it in a row. */
const MAX_GAP = 18;
const ATTEMPTS = 4;

interface Row {
  readonly start: Cut;
  readonly end: Cut;
  readonly isTurned: boolean;
  /** The height of the topmost leg that runs back to the left above it, if any do. */
  readonly returnTop: number | undefined;
  /** Where a height in the level comes to be. */
  yOf(y: number): number;
}

/** A level in rows that are no wider than `room`, or as near to that as its widest child allows. */
export function wrap(level: Arrangement, room: number): Arrangement | undefined {
  const possible = possibleCuts(level);
  let best: Arrangement | undefined;
  // Each row allows for its own turns, but all rows share the room of the widest ones.
  for (let i = 0, allowed = room; i < ATTEMPTS && allowed > 0; i++) {
    const cuts = chooseCuts(possible, allowed);
    if (cuts.length === 2) break;
    const wrapped = inRows(level, cuts);
    if (!best || wrapped.width < best.width) best = wrapped;
    if (wrapped.width <= room) break;
    allowed -= Math.max(wrapped.width - room, room / 20);
  }
  return best;
}

function inRows(level: Arrangement, cuts: readonly Cut[]): Arrangement {
  const { rows, height } = stack(level, cuts);
  const most = (lengths: number[]): number => Math.max(0, ...lengths);
  const left = MARGIN + most(rows.map((row) => (row.isTurned ? 0 : turnWidth(row.start))));
  const right = left + most(rows.map(({ start, end }) => end.x - start.x));
  const width = right + most(rows.map((row) => (row.isTurned ? 0 : turnWidth(row.end)))) + MARGIN;

  const rowAt = (x: number): number =>
    Math.max(
      0,
      rows.findLastIndex((row) => row.start.x < x),
    );
  const place = ({ x, y }: Point, row = rows[rowAt(x)]!): Point => ({
    x: row.isTurned ? right - (x - row.start.x) : left + (x - row.start.x),
    y: row.yOf(y),
  });
  const placeRect = (rect: Rect): Point => {
    const row = rows[rowAt(rect.x + rect.width / 2)]!;
    return place(row.isTurned ? { x: rect.x + rect.width, y: rect.y + rect.height } : rect, row);
  };

  /** The corners of the leg that crosses from one row into the next at a height. */
  const turn = (above: Row, below: Row, y: number): Point[] => {
    const { crossings } = below.start;
    const lane = crossings.length - 1 - crossings.indexOf(y);
    const end = below.returnTop === undefined ? right : left + above.end.x - above.start.x;
    const onRight = end + MARGIN + lane * LANE;
    const onLeft = left - MARGIN - crossings.indexOf(y) * LANE;
    const down = (x: number, from: number, to: number): Point[] => [
      { x, y: from },
      { x, y: to },
    ];
    const [from, to] = [above.yOf(y), below.yOf(y)];
    if (below.returnTop === undefined) return down(below.isTurned ? onRight : onLeft, from, to);
    const between = below.returnTop + lane * LANE;
    return [...down(onRight, from, between), ...down(onLeft, between, to)];
  };

  const reroute = (leg: Leg, path: Path): Path => {
    const points = [place(path.points[0]!)];
    for (const [a, b] of segmentsOf(path)) {
      const [from, to] = [rowAt(a.x), rowAt(b.x)];
      for (let i = from; i < to; i++) points.push(...turn(rows[i]!, rows[i + 1]!, a.y));
      for (let i = from; i > to; i--) points.push(...turn(rows[i - 1]!, rows[i]!, a.y).reverse());
      points.push(place(b));
    }
    if (!leg.from) points.unshift({ ...points.shift()!, x: 0 });
    if (!leg.to) points.push({ ...points.pop()!, x: width });
    return { points, label: path.label && placeRect({ ...leg.caption!, ...path.label }) };
  };

  return {
    width,
    height,
    children: new Map(
      [...level.children].map(([part, box]) => [part, { ...box, ...placeRect(box) }]),
    ),
    legs: new Map([...level.legs].map(([leg, path]) => [leg, reroute(leg, path)])),
  };
}

function stack(level: Arrangement, cuts: readonly Cut[]): { rows: Row[]; height: number } {
  const rects = rectsOf(level);
  const points = [...level.legs.values()].flatMap((path) => path.points);
  // Legs that go through a border must meet it on the side, and at the height, that they do beyond it.
  const upright = [...level.children.values()].filter((box) =>
    [...box.legs.keys()].some((leg) => !leg.from || !leg.to),
  );
  const hasExits = [...level.legs.keys()].some((leg) => !leg.to);

  const rows: Row[] = [];
  let next = 0;
  cuts.slice(1).forEach((end, i) => {
    const start = cuts[i]!;
    const isLast = end === cuts.at(-1);
    const holds = ({ x }: Point): boolean => (!i || start.x < x) && (isLast || x <= end.x);
    const comesFromRight = start.crossings.length > 0 && !rows[i - 1]!.isTurned;
    const isTurned = comesFromRight && !upright.some(holds) && !(isLast && hasExits);
    const returnTop = comesFromRight && !isTurned ? next : undefined;
    const top =
      returnTop === undefined ? next : next + (start.crossings.length - 1) * LANE + ROW_GAP;

    const lines = [...start.crossings, ...end.crossings, ...points.filter(holds).map(({ y }) => y)];
    const { height, yOf } = closeGaps([
      ...rects.filter(holds),
      ...lines.map((y) => ({ y, height: 0 })),
    ]);
    rows.push({
      start,
      end,
      isTurned,
      returnTop,
      yOf: (y) => top + (isTurned ? height - yOf(y) : yOf(y)),
    });
    next = top + height + ROW_GAP;
  });
  return { rows, height: next - ROW_GAP };
}

/** Takes out the empty bands that a row has because of what is in other rows. */
function closeGaps(spans: Pick<Rect, 'y' | 'height'>[]): Pick<Row, 'yOf'> & { height: number } {
  spans.sort((a, b) => a.y - b.y);
  let bottom = spans[0]!.y;
  let removed = bottom;
  const bands = spans.map(({ y, height }) => {
    removed += Math.max(0, y - bottom - MAX_GAP);
    bottom = Math.max(bottom, y + height);
    return { y, removed };
  });
  return {
    height: bottom - removed,
    yOf: (y) => y - bands.findLast((band) => band.y <= y)!.removed,
  };
}
