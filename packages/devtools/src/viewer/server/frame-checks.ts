import {
  type Check,
  fields,
  isRecord,
  listOf,
  number,
  optional,
  text,
  that,
} from '../../inspector/trace/checks.js';
import { questionCheck } from '../../inspector/trace/validate-explanation.js';
import { createUpdateCheck } from '../../inspector/trace/validate-updates.js';
import type { AppFrame } from '../../remote/frames.js';
import type { PageFrame } from '../wire/page-frames.js';

const MAX_DEPTH = 64;

const record = that('an object', isRecord);

/** The check for each value of `type`. */
const byType =
  (checks: Record<string, Check>): Check =>
  (value, path) => {
    const types = Object.keys(checks);
    const known = that(`one of ${types.join(', ')}`, (type) => types.includes(type as string));
    fields({ type: known })(value, path);
    checks[(value as { type: string }).type]!(value, path);
  };

const appFrame = byType({
  hello: fields({ version: number, id: text, name: text }),
  updates: fields({ source: number, updates: listOf(record) }),
  reply: fields({
    id: number,
    reply: fields({
      problem: optional(text),
      outcome: optional(text),
      text: optional(text),
      answers: optional(listOf(listOf(questionCheck(text, number)))),
    }),
  }),
});

const isLineage = (pair: unknown): boolean =>
  Array.isArray(pair) && typeof pair[0] === 'string' && typeof (pair[1] ?? '') === 'string';

const sourceRequest = fields({
  query: fields({ machine: text, state: text, states: listOf(that('a state', isLineage)) }),
});

const pageFrame = fields({
  id: number,
  request: byType({
    command: fields({ source: number, command: fields({ type: text }) }),
    locate: sourceRequest,
    open: sourceRequest,
    decide: fields({
      decision: byType({
        choice: fields({ id: text, option: text }),
        task: fields({ id: number, ending: fields({ how: text, target: optional(text) }) }),
      }),
    }),
    restart: record,
  }),
});

/** What is nested too deep would overflow the stack of whatever reads it next. */
const isShallow = (value: unknown, room: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (room > 0 && Object.values(value).every((each) => isShallow(each, room - 1)));

/** The checks are those of traces, whose wording is about a file. */
function run(check: () => void): void {
  try {
    check();
  } catch (error) {
    const { message } = error as Error;
    throw new TypeError(/damaged: (.*\.) Export it again/s.exec(message)?.[1] ?? message, {
      cause: error,
    });
  }
}

function read(frame: string, check: Check): unknown {
  const value: unknown = JSON.parse(frame);
  if (!isShallow(value, MAX_DEPTH)) throw new RangeError('It is nested too deep.');
  run(() => check(value, ['frame']));
  return value;
}

export const readAppFrame = (frame: string): AppFrame => read(frame, appFrame) as AppFrame;

export const readPageFrame = (frame: string): PageFrame => read(frame, pageFrame) as PageFrame;

/** Returns what checks one source's updates, in the order that they come. */
export function updateCheck(): (updates: readonly unknown[]) => void {
  const check = createUpdateCheck();
  return (updates) => run(() => updates.forEach((update) => check(update)));
}
