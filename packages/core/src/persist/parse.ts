import { unflatten } from 'devalue';
import { TreeStateError } from '../index.js';
import { checkSize, FORMAT, FORMAT_VERSION } from './format.js';
import { damaged, type Draft, readSaved } from './shape.js';
import { isRecord } from './util.js';

const OPENING = `{"format":"${FORMAT}"`;

const notASave = (why: string): TreeStateError =>
  new TreeStateError('NOT_A_SAVE', `Not a save: ${why}. Pass the text that save returned.`);

/** Reads a save as far as that can be done without its tree. */
export function parse(text: unknown): Draft {
  if (typeof text !== 'string')
    throw notASave(`it is ${text === null ? text : typeof text}, not text`);
  checkSize(text);
  // `trim` takes a byte-order mark too.
  const json = parseJson(text.trim());
  if (!isRecord(json) || json.format !== FORMAT) throw notASave(`it has no "format": "${FORMAT}"`);

  const { formatVersion } = json;
  if (typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION) {
    const problem = `The save is in format ${formatVersion}, and this release reads ${FORMAT_VERSION}.`;
    throw new TreeStateError('NEWER_SAVE', `${problem} Upgrade @treestate/core.`);
  }
  if (formatVersion !== FORMAT_VERSION) throw damaged(`formatVersion should be ${FORMAT_VERSION}`);
  return readSaved(json, parseValues(json.values));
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

function parseValues(table: unknown): unknown[] {
  let values: unknown;
  try {
    values = unflatten(table as unknown[]);
  } catch (cause) {
    throw damaged('its values cannot be read', cause);
  }
  if (!Array.isArray(values)) throw damaged('values should hold a list');
  return values;
}
