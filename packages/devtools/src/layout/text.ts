import type { ChartEdge, ChartState } from './chart.js';
import type { Caption, Heading, Line } from './drawing.js';
import { breakLines, cellsOf } from './line-breaks.js';

// Charts are set in a fixed-width font, so that text can be measured with no browser at hand.

export interface Font {
  readonly size: number;
  readonly lineHeight: number;
}

export const TITLE: Font = { size: 13, lineHeight: 17 };
export const SMALL: Font = { size: 11, lineHeight: 15 };
export const HEADING_PADDING = { x: 12, y: 8 } as const;
export const CAPTION_PADDING = { x: 6, y: 3 } as const;

/** The room before a group's title for the button that collapses it. */
export const FOLD_WIDTH = 16;
/** How far the rest of a note is set in from its first line. */
export const INDENT = 12;

/** The width of a character in the widest of the usual fixed-width fonts, in ems. */
const CELL = 0.603;

export const widthOf = (text: string, font: Font): number => cellsOf(text) * CELL * font.size;

const widest = (lines: readonly string[], font: Font): number =>
  Math.ceil(lines.reduce((most, line) => Math.max(most, widthOf(line, font)), 0));

const textsOf = (lines: readonly Line[]): string[] => lines.map((line) => line.text);

/** Breaks a note or a label, and marks each line after its first. */
const linesOf = (whole: Line, limit: number): Line[] =>
  breakLines(whole.text, limit).map((text, i) => ({ ...whole, text, continues: i > 0 }));

/** `more` are lines to go under the state's own notes. They use `room`, if the box is that wide anyway. */
export function headingOf(
  state: ChartState,
  more: readonly Line[],
  canFold: boolean,
  room: number,
): Heading {
  const cells = (room - 2 * HEADING_PADDING.x - INDENT) / widthOf('-', SMALL);
  const title = breakLines(state.title, 40);
  const notes = [...state.notes.map((text, note): Line => ({ text, note })), ...more].flatMap(
    (note) => linesOf(note, Math.max(40, Math.min(120, cells))),
  );
  const notesWidth =
    widest(textsOf(notes), SMALL) + (notes.some((line) => line.continues) ? INDENT : 0);
  const titleWidth = widest(title, TITLE) + (canFold ? FOLD_WIDTH : 0);
  return {
    title,
    notes,
    canFold,
    width: Math.max(titleWidth, notesWidth) + 2 * HEADING_PADDING.x,
    height:
      title.length * TITLE.lineHeight + notes.length * SMALL.lineHeight + 2 * HEADING_PADDING.y,
  };
}

export function captionOf(edges: readonly ChartEdge[]): Caption | undefined {
  const lines = edges.flatMap((edge) =>
    edge.label ? linesOf({ text: edge.label, edge }, 24) : [],
  );
  if (!lines.length) return undefined;
  return {
    lines,
    width: widest(textsOf(lines), SMALL) + 2 * CAPTION_PADDING.x,
    height: lines.length * SMALL.lineHeight + 2 * CAPTION_PADDING.y,
  };
}
