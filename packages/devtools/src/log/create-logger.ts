import { type MachineEvent, type Observer, TreeStateError } from '@treestate/core';
import { createRedactor, quote, type Redact } from '../values/index.js';
import { entryOf, levelOf, LEVELS, type LogLevel } from './entry.js';
import { jsonLine } from './json-line.js';
import { createNamer } from './machine-names.js';
import { ansiText, isBrowser, plainText, styledArguments, terminalHasColor } from './paint.js';
import { type Span, textLine } from './text-line.js';

/** What `createLogger` logs, and how. */
export interface LoggerOptions {
  /** Takes each line, with no line end. Default: `console.log`. */
  readonly write?: (line: string) => void;
  /**
   * The least serious level to log. Default: `info`.
   *
   * - `debug`: timers and tasks.
   * - `info`: starts, stops, and handled or deferred messages.
   * - `warn`: refused, unhandled and dropped messages.
   * - `error`: failures.
   */
  readonly level?: LogLevel;
  /** Return `false` to leave an event out. */
  readonly filter?: (event: MachineEvent) => boolean;
  /** The values to hide in messages, data and errors. */
  readonly redact?: Redact;
  /** Writes each line as a JSON object. */
  readonly json?: boolean;
  /** Default: on in a browser's console and in a terminal, unless `NO_COLOR` or `write` is set. */
  readonly color?: boolean;
}

const OPTION_TYPES: Record<keyof LoggerOptions, string | undefined> = {
  write: 'function',
  level: 'string',
  filter: 'function',
  redact: undefined,
  json: 'boolean',
  color: 'boolean',
};

/**
 * An observer that logs one line a step: the message, its outcome, the states left and entered, what
 * changed in the data, and how long it took.
 *
 * @example
 * createMachine(account, { observers: [createLogger({ redact: ['password'] })] }).start();
 */
export function createLogger(options: LoggerOptions = {}): Observer {
  checkOptions(options);
  const { level = 'info', filter, json } = options;
  const hides = createRedactor(options.redact);
  const nameOf = createNamer();
  const print = printerFor(options);
  let hasFailed = false;

  return (event) => {
    try {
      // Named first, so that a machine's number does not depend on what is left out.
      const name = nameOf(event.machine);
      if (LEVELS.indexOf(levelOf(event)) < LEVELS.indexOf(level)) return;
      if (filter && !filter(event)) return;
      const entry = entryOf(event, name, hides);
      print(json ? [['plain', jsonLine(entry, hides)]] : textLine(entry, hides));
    } catch (error) {
      // A broken `write` would otherwise reach the machine's `onError` at every step.
      if (!hasFailed) console.error('A Treestate logger lost a line, and may lose more:', error);
      hasFailed = true;
    }
  };
}

function printerFor({ write, color }: LoggerOptions): (spans: readonly Span[]) => void {
  if (!write && isBrowser())
    return (spans) => console.log(...styledArguments(spans, color ?? true));
  const paint = (color ?? (!write && terminalHasColor())) ? ansiText : plainText;
  return (spans) => (write ?? console.log)(paint(spans));
}

/** A misspelt `redact` would quietly log secrets, so unknown options are refused too. */
function checkOptions(options: LoggerOptions): void {
  const refuse = (problem: string): never => {
    throw new TreeStateError('BAD_OPTION', `createLogger: ${problem}.`);
  };
  if (typeof options !== 'object' || !options) refuse('pass an object of options, or nothing');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name)) {
      refuse(`there is no option ${quote(name)}. Use ${Object.keys(OPTION_TYPES).join(', ')}`);
    }
    const type = OPTION_TYPES[name as keyof LoggerOptions];
    if (type && value !== undefined && typeof value !== type) refuse(`${name} must be a ${type}`);
  }
  if (!LEVELS.includes(options.level ?? 'info'))
    refuse(`level must be one of ${LEVELS.join(', ')}`);
}
