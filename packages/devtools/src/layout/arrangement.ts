import type { Heading, Point, Size } from './drawing.js';
import type { Leg, Part } from './levels.js';

/** One level, laid out. Coordinates are from the top left corner of the state that holds it. */
export interface Arrangement extends Size {
  readonly heading?: Heading;
  readonly children: ReadonlyMap<Part, Point & Arrangement>;
  readonly legs: ReadonlyMap<Leg, Path>;
}

export interface Path {
  readonly points: readonly Point[];
  /** The top left corner of its leg's caption. */
  readonly label?: Point;
}

/** The room between a state's border and what is inside it. */
export const MARGIN = 14;

/** Moves the right border out, with the legs that end on it. */
export function widen(box: Arrangement, width: number): Arrangement {
  const legs = [...box.legs].map(([leg, { points, label }]) => {
    const moved = leg.to ? points : points.with(-1, { x: width, y: points.at(-1)!.y });
    return [leg, { points: moved, label }] as const;
  });
  return { ...box, width, legs: new Map(legs) };
}

export function shift(box: Arrangement, by: Point): Arrangement {
  const move = <T extends Point>(point: T): T => ({
    ...point,
    x: point.x + by.x,
    y: point.y + by.y,
  });
  const children = [...box.children].map(([part, child]) => [part, move(child)] as const);
  const legs = [...box.legs].map(
    ([leg, { points, label }]) =>
      [leg, { points: points.map(move), label: label && move(label) }] as const,
  );
  return { ...box, children: new Map(children), legs: new Map(legs) };
}

/** The straight pieces of a path. */
export const segmentsOf = ({ points }: Path): [Point, Point][] =>
  points.slice(1).map((point, i) => [points[i]!, point]);
