import { descriptionsOf } from '../layout/chart.js';
import type { Arrow, Box, Drawing, Point, Rect } from '../layout/drawing.js';
import { isAscii } from '../layout/line-breaks.js';
import {
  CAPTION_PADDING,
  FOLD_WIDTH,
  type Font,
  HEADING_PADDING,
  INDENT,
  SMALL,
  TITLE,
  widthOf,
} from '../layout/text.js';
import { printable } from '../values/index.js';
import { round, type Shape, shape } from './shape.js';

const CORNER = 7;
const HEAD = { length: 7, halfWidth: 3.5 };

export interface DrawOptions {
  /** It is for the inspector, which needs shapes to mark and to click. */
  readonly isLive?: boolean;
}

/** The shapes of a drawing, back to front. A box's subject is the box, and an arrow's the arrow. */
export function draw(
  drawing: Drawing,
  active: readonly string[],
  { isLive = false }: DrawOptions = {},
): Shape[] {
  const isActive = new Set(active);
  return [
    ...drawing.boxes.map((box) => drawBox(box, isActive.has(box.state.name), isLive)),
    ...drawing.dots.map(({ x, y, width }) =>
      shape('circle', { class: 'dot', cx: x + width / 2, cy: y + width / 2, r: width / 2 }),
    ),
    ...drawing.arrows.map((arrow) => drawArrow(arrow, isLive)),
    ...drawing.arrows.flatMap((arrow) => drawLabel(arrow) ?? []),
  ];
}

function rect({ x, y, width, height }: Rect, rx: number, name?: string, inset = 0): Shape {
  const size = { width: width - 2 * inset, height: height - 2 * inset };
  return shape('rect', { class: name, x: x + inset, y: y + inset, ...size, rx });
}

/** One line of text, whose line box has its top left corner at `x` and `y`. */
function line(text: string, { x, y }: Point, font: Font, name?: string, subject?: object): Shape {
  // Other scripts fall back to fonts of unknown width, so they are held to the room that they got.
  const fit = !isAscii(text) && {
    textLength: widthOf(text, font),
    lengthAdjust: 'spacingAndGlyphs',
  };
  const baseline = y + font.lineHeight / 2 + font.size * 0.35;
  return shape('text', { class: name, x, y: baseline, ...fit }, [text], subject);
}

/** What a browser shows while the pointer rests on the element that holds it. */
function tooltip(descriptions: readonly string[]): Shape[] {
  const lines = descriptions.flatMap((text) => text.split('\n')).map(printable);
  return lines.length ? [shape('title', {}, [lines.join('\n')])] : [];
}

function drawBox(box: Box, isActive: boolean, isLive: boolean): Shape {
  const { state, heading, role, x, y, width } = box;
  const isPlain = role === 'leaf' && !heading.notes.length;
  const left = x + HEADING_PADDING.x + (isPlain ? (width - heading.width) / 2 : 0);
  const top = y + HEADING_PADDING.y + (role === 'leaf' ? (box.height - heading.height) / 2 : 0);
  const titleLeft = left + (heading.canFold ? FOLD_WIDTH : 0);
  const notesTop = top + heading.title.length * TITLE.lineHeight;
  const radius = state.kind === 'history' ? 16 : 8;
  const folded = descriptionsOf(heading.notes.flatMap(({ edge }) => edge ?? []));

  const classes = [
    'state',
    role,
    state.kind !== 'state' && state.kind,
    state.isMachine && 'nested',
    box.hidden.length > 0 && 'collapsed',
    isActive && 'active',
  ];
  return shape(
    'g',
    { class: classes.filter(Boolean).join(' '), 'data-state': printable(state.name) },
    [
      ...tooltip(state.description ? [state.description, ...folded] : folded),
      ...(isLive ? [rect(box, radius + 3, 'halo', -3)] : []),
      rect(box, radius, 'box'),
      ...(state.kind === 'final' ? [rect(box, radius - 3, 'ring', 3)] : []),
      ...(heading.canFold ? [foldButton({ x: left + 4, y: top + TITLE.lineHeight / 2 }, box)] : []),
      ...heading.title.map((text, i) =>
        line(text, { x: titleLeft, y: top + i * TITLE.lineHeight }, TITLE, 'title'),
      ),
      ...heading.notes.map((note, i) =>
        line(
          note.text,
          { x: left + (note.continues ? INDENT : 0), y: notesTop + i * SMALL.lineHeight },
          SMALL,
          'note',
          note.edge ?? note,
        ),
      ),
    ],
    box,
  );
}

/** A chevron around a point: to the right while the group is collapsed, and else down. */
function foldButton({ x, y }: Point, { hidden }: Box): Shape {
  const d = hidden.length
    ? `M${at({ x: x - 2, y: y - 4 })}l4 4l-4 4`
    : `M${at({ x: x - 4, y: y - 2 })}l4 4l4 -4`;
  const target = rect({ x: x - 12, y: y - 12, width: 24, height: 24 }, 6);
  return shape('g', { class: 'fold' }, [target, shape('path', { d })]);
}

/** The class of an arrow and its label: the most certain kind among its edges. */
function kindOf({ edges }: Arrow): string {
  if (!edges.length) return 'initial';
  const kinds = new Set(edges.map((edge) => edge.kind));
  return kinds.has('certain') ? 'certain' : kinds.has('possible') ? 'possible' : 'observed';
}

const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function drawArrow(arrow: Arrow, isLive: boolean): Shape {
  const { points, edges, from, to } = arrow;
  const tip = points.at(-1)!;
  const base = towards(tip, points.at(-2)!, HEAD.length);
  const spread = HEAD.halfWidth / HEAD.length;
  const wing = (sign: number): Point => ({
    x: base.x + sign * (tip.y - base.y) * spread,
    y: base.y - sign * (tip.x - base.x) * spread,
  });

  const bends = points.slice(1, -1).map((corner, i) => {
    const [before, after] = [points[i]!, points[i + 2]!];
    const radius = Math.min(CORNER, distance(before, corner) / 2, distance(corner, after) / 2);
    return `L${at(towards(corner, before, radius))}Q${at(corner)} ${at(towards(corner, after, radius))}`;
  });
  const d = `M${at(points[0]!)}${bends.join('')}L${at(base)}`;
  const ends = from !== undefined && { 'data-from': printable(from), 'data-to': printable(to!) };
  return shape(
    'g',
    { class: `arrow ${kindOf(arrow)}`, ...ends },
    [
      ...tooltip(descriptionsOf(edges)),
      shape('path', { class: 'line', d }),
      shape('path', { class: 'head', d: `M${at(tip)}L${at(wing(1))}L${at(wing(-1))}Z` }),
      ...(isLive && edges.length ? [shape('path', { class: 'reach', d })] : []),
    ],
    arrow,
  );
}

function drawLabel(arrow: Arrow): Shape | undefined {
  const { label } = arrow;
  if (!label) return undefined;
  const lines = label.lines.map(({ text, edge, continues }, i) => {
    const x = label.x + (label.width - widthOf(text, SMALL)) / 2;
    const y = label.y + CAPTION_PADDING.y + i * SMALL.lineHeight;
    return line(text, { x, y }, SMALL, continues ? 'rest' : undefined, edge);
  });
  const parts = [...tooltip(descriptionsOf(arrow.edges)), rect(label, 6), ...lines];
  return shape('g', { class: `label ${kindOf(arrow)}` }, parts, arrow);
}
