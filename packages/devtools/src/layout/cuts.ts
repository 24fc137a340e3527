import { type Arrangement, MARGIN, segmentsOf } from './arrangement.js';
import type { Rect } from './drawing.js';

/** A vertical line through a level that touches no box or label. */
export interface Cut {
  readonly x: number;
  /** The heights at which legs cross it, from the top down. */
  readonly crossings: readonly number[];
}

/** The distance between legs that run side by side from one row to the next. */
export const LANE = 8;

/** What a row costs, what each leg that has to turn costs, and what a row left empty would. */
const COSTS = { row: 100, crossing: 30, slack: 120 };

/** The room that the legs of a cut need, beside the rows, to turn in. */
export const turnWidth = ({ crossings }: Cut): number =>
  crossings.length && MARGIN + (crossings.length - 1) * LANE;

/** The boxes and labels of a level. */
export function rectsOf({ children, legs }: Arrangement): Rect[] {
  const labels = [...legs].flatMap(([{ caption }, { label }]) =>
    label ? { ...caption!, ...label } : [],
  );
  return [...children.values(), ...labels];
}

/** Every place where a level could be cut, from left to right, with its two ends. */
export function possibleCuts(level: Arrangement): Cut[] {
  const rects = rectsOf(level);
  const segments = [...level.legs.values()].flatMap(segmentsOf);
  const [start, end] = [MARGIN, level.width - MARGIN];
  const inner = [...new Set(rects.map((rect) => rect.x - 1))]
    .filter((x) => x > start && !rects.some((rect) => rect.x < x && x < rect.x + rect.width))
    .filter((x) => !segments.some(([a, b]) => a.x === x || b.x === x))
    .sort((a, b) => a - b)
    .map((x): Cut => {
      const heights = segments.filter(([a, b]) => a.x < x !== b.x < x).map(([a]) => a.y);
      return { x, crossings: [...new Set(heights)].sort((a, b) => a - b) };
    });
  return [{ x: start, crossings: [] }, ...inner, { x: end, crossings: [] }];
}

/** The cuts, both ends included, that make few and even rows and go through few legs. */
export function chooseCuts(cuts: readonly Cut[], room: number): Cut[] {
  const best = [{ cost: 0, chosen: [cuts[0]!] }];
  for (const to of cuts.slice(1)) {
    const ways = best.map(({ cost, chosen }) => {
      const from = chosen.at(-1)!;
      const slack = room - (to.x - from.x + turnWidth(from) + turnWidth(to) + 2 * MARGIN);
      const fit = slack < 0 ? -slack * COSTS.row : COSTS.slack * (slack / room) ** 2;
      return { cost: cost + COSTS.row + COSTS.crossing * to.crossings.length + fit, chosen };
    });
    const { cost, chosen } = ways.reduce((a, b) => (b.cost < a.cost ? b : a));
    best.push({ cost, chosen: [...chosen, to] });
  }
  return best.at(-1)!.chosen;
}
