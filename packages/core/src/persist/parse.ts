import { TreeStateError } from '../index.js';
import { FORMAT, FORMAT_VERSION } from './format.js';
import { damaged, type Draft, readSaved } from './shape.js';
import { isRecord } from './util.js';
import { checkSize } from './size.js';
import { readTable } from './value-table.js';

const OPENING = `{"format":"${FORMAT}"`;

const notASave = (why: string): TreeStateError =>
  new TreeStateError('NOT_A_SAVE', `Not a save: ${why}. Pass the text that save returned.`);

/** Reads a save as far as that can be done without its tree. */
export function parse(saved: unknown): Draft {
  const json = jsonOf(saved);
  if (!isRecord(json) || json.format !== FORMAT) throw notASave(`it has no "format": "${FORMAT}"`);

  const { formatVersion } = json;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    const problem = `The save is in format ${formatVersion}, and this release reads ${FORMAT_VERSION}.`;
    throw new TreeStateError('NEWER_SAVE', `${problem} Upgrade @treestate/core.`);
  }
  if (formatVersion !== 1 && formatVersion !== 2) throw damaged('formatVersion should be 1 or 2');
  return readSaved(json, parseValues(json.values, formatVersion), formatVersion);
}

/** A database driver has parsed a JSON column already. */
function jsonOf(saved: unknown): unknown {
  if (ArrayBuffer.isView(saved)) throw notASave('it is bytes, which have yet to be decoded');
  if (isRecord(saved)) return saved;
  if (typeof saved !== 'string') {
    throw notASave(`it is ${saved === null ? saved : typeof saved}, not text`);
  }
  checkSize(saved);
  // `trim` takes a byte-order mark too.
  return parseJson(saved.trim());
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!text) throw notASave('it is empty');
    const start = text.slice(0, 200).replace(/\s/g, '');
    if (start.includes('\0')) throw notASave('it looks like UTF-16 that was read as UTF-8');
    if (!OPENING.startsWith(start.slice(0, OPENING.length))) throw notASave('it is not JSON');
    if (!isUnclosed(text)) throw damaged(`it is not valid JSON${placeOf(cause)}`, cause);
    const problem = `The save is cut short after ${text.length} characters.`;
    throw new TreeStateError('SAVE_CUT_SHORT', `${problem} Use a whole copy, or start afresh.`);
  }
}

/** Where the parser stopped, if it says. The rest of its message may quote the user's data. */
function placeOf(error: unknown): string {
  const place = /line \d+ column \d+|position \d+/.exec(String(error));
  return place ? ` at ${place[0]}` : '';
}

/** Whether JSON text ends before its first bracket closes. Engines word that error differently. */
function isUnclosed(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') inString = !inString;
    else if (inString) i += char === '\\' ? 1 : 0;
    else if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && !--depth) return false;
  }
  return true;
}

function parseValues(table: unknown, format: number): unknown[] {
  if (format > 1) {
    if (typeof table !== 'string') throw damaged('values should be text');
    checkSize(table);
  }
  let values: unknown;
  try {
    values = readTable(format > 1 ? JSON.parse(table as string) : table);
  } catch (cause) {
    throw damaged('its values cannot be read', cause);
  }
  if (!Array.isArray(values)) throw damaged('values should hold a list');
  return values;
}
