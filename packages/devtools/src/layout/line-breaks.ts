import { clip, printable } from '../values/index.js';

const MAX_LENGTH = 1000;
/** A word up to this many cells long is never broken, even if it makes its line too long. */
const LONGEST_WORD = 48;

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]|\ufe0f/u;

/** The spaces between words. A slash or an arrow stays with the word that it leads to. */
const SPACES = /(?<!(?:^| )[/→]) /;
/** Where the words of a long name meet: at a capital, or after a mark such as `.` or `_`. */
const JOINTS = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=[\p{L}\d][-_.:/,(])/u;

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

function charactersOf(text: string): string[] {
  if (isAscii(text)) return [...text];
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** The width of some text in a fixed-width font, in which a Latin letter takes one cell. */
export function cellsOf(text: string): number {
  if (isAscii(text)) return text.length;
  return charactersOf(text).reduce((sum, character) => sum + (WIDE.test(character) ? 1.75 : 1), 0);
}

/** Breaks text between words, into lines of `limit` cells or else of one word. */
export function breakLines(text: string, limit: number): string[] {
  const lines: string[] = [];
  for (const word of printable(clip(text, MAX_LENGTH)).split(SPACES)) {
    piecesOf(word).forEach((piece, i) => {
      const longer = `${lines.at(-1)}${i ? '' : ' '}${piece}`;
      if (lines.length && cellsOf(longer) <= limit) lines[lines.length - 1] = longer;
      else lines.push(piece);
    });
  }
  return lines;
}

function piecesOf(word: string): string[] {
  const fits = (piece: string): boolean => cellsOf(piece) <= LONGEST_WORD;
  if (fits(word)) return [word];
  return word.split(JOINTS).flatMap((piece) => (fits(piece) ? piece : charactersOf(piece)));
}
