import { clip, printable } from '../values/index.js';
import type { ChartEdge, ChartState } from './chart.js';
import type { Caption, Heading, Line } from './drawing.js';

// Charts are set in a fixed-width font, so that text can be measured with no browser at hand.

export interface Font {
  readonly size: number;
  readonly lineHeight: number;
}

export const TITLE: Font = { size: 13, lineHeight: 17 };
export const SMALL: Font = { size: 11, lineHeight: 15 };
export const HEADING_PADDING = { x: 12, y: 8 } as const;
export const CAPTION_PADDING = { x: 6, y: 3 } as const;

const MAX_LENGTH = 1000;

/** The width of a character in the widest of the usual fixed-width fonts, in ems. */
const CELL = 0.603;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]|\ufe0f/u;

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

function charactersOf(text: string): string[] {
  if (isAscii(text)) return [...text];
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

const cellsOf = (character: string): number => (WIDE.test(character) ? 1.75 : 1);

export function widthOf(text: string, font: Font): number {
  const cells = charactersOf(text).reduce((sum, character) => sum + cellsOf(character), 0);
  return cells * CELL * font.size;
}

/** Breaks text into lines of at most `limit` cells, at spaces where there are any. */
function wrap(text: string, limit: number): string[] {
  const characters = charactersOf(printable(clip(text, MAX_LENGTH)));
  const lines: string[] = [];
  let start = 0;
  let space = -1;
  let cells = 0;
  for (let i = 0; i < characters.length; i++) {
    // The slash before an action stays with it, which marks the line as a continuation.
    if (characters[i] === ' ' && characters[i - 1] !== '/') space = i;
    cells += cellsOf(characters[i]!);
    if (cells <= limit) continue;
    const atSpace = space > start;
    lines.push(characters.slice(start, atSpace ? space : i).join(''));
    start = atSpace ? space + 1 : i;
    i = start - 1;
    cells = 0;
  }
  if (start < characters.length || !lines.length) lines.push(characters.slice(start).join(''));
  return lines;
}

const widest = (lines: readonly string[], font: Font): number =>
  Math.ceil(lines.reduce((most, line) => Math.max(most, widthOf(line, font)), 0));

const textsOf = (lines: readonly Line[]): string[] => lines.map((line) => line.text);

/** `folded` are edges from this state that get a line of its heading in place of an arrow. */
export function headingOf(
  state: ChartState,
  folded: readonly ChartEdge[],
  targetOf: (edge: ChartEdge) => string,
): Heading {
  const title = wrap(state.title, 40);
  const notes = [
    ...state.notes.map((text): Line => ({ text })),
    ...folded.map((edge) => ({ text: `${edge.label} → ${targetOf(edge)}`, edge })),
  ].flatMap((note) => wrap(note.text, 44).map((text) => ({ ...note, text })));
  return {
    title,
    notes,
    width: Math.max(widest(title, TITLE), widest(textsOf(notes), SMALL)) + 2 * HEADING_PADDING.x,
    height:
      title.length * TITLE.lineHeight + notes.length * SMALL.lineHeight + 2 * HEADING_PADDING.y,
  };
}

export function captionOf(edges: readonly ChartEdge[]): Caption | undefined {
  const lines = edges.flatMap((edge) =>
    edge.label ? wrap(edge.label, 24).map((text) => ({ text, edge })) : [],
  );
  if (!lines.length) return undefined;
  return {
    lines,
    width: widest(textsOf(lines), SMALL) + 2 * CAPTION_PADDING.x,
    height: lines.length * SMALL.lineHeight + 2 * CAPTION_PADDING.y,
  };
}
