import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { wayTo } from './paths.js';
import { SourceError } from './source-error.js';

/** What a byte that is not UTF-8 is read as. */
const UNKNOWN = /\ufffd/g;

export interface Decoded {
  readonly text: string;
  /** Where in `text` a character could not be read. */
  readonly gaps: readonly number[];
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeFile(path: string): Decoded {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') {
    throw new SourceError(`${wayTo(path)} is in UTF-32. Save it as UTF-8.`);
  }
  const text = new TextDecoder(encoding).decode(bytes);
  const isLegacy = encoding === 'utf-8' && !isUtf8(bytes);
  return { text, gaps: isLegacy ? [...text.matchAll(UNKNOWN)].map(({ index }) => index) : [] };
}

/** A file's text. Nothing says which code page a file is in, so a guess could garble it. */
export function readText(path: string): string {
  const { text, gaps } = decodeFile(path);
  if (gaps.length) throw notUtf8(path, text, gaps[0]!);
  return text;
}

export function readJson(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new SourceError(`${wayTo(path)} is not valid JSON. ${(error as Error).message}`);
  }
}

export function notUtf8(path: string, text: string, gap: number): SourceError {
  const line = text.slice(0, gap).split(/\r\n?|\n/).length;
  return new SourceError(
    `${wayTo(path)}:${line} is not valid UTF-8. ` +
      'The file seems to be in a legacy code page, such as Windows-1252. Save it as UTF-8.',
  );
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.subarray(0, 4).toString('hex');
  if (/^(0000feff|fffe0000|000000..|..000000)$/.test(start)) return 'utf-32';
  // Where there is no mark, source starts with ASCII, half of whose bytes are zero in UTF-16.
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  return 'utf-8';
}
