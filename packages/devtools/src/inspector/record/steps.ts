import { clip, printable, type Redactor } from '../../values/index.js';
import type { Explanation } from '../protocol/explanation.js';
import { Held, HeldChanges } from '../protocol/held.js';
import type { Step } from '../protocol/updates.js';
import type { Line, Note } from './subject.js';

const MAX_FRAMES = 30;
/** A step that starts a thousand nested machines, or goes round a thousand times, lists this many. */
const MAX_LISTED = 200;

/** A recorded step as one listener may see it. */
export function stepOf({ number, subject, note }: Line, hides: Redactor | undefined): Step {
  const { time, outcome, title, duration, handledBy, active, message, error, waypoint } = note;
  const { exited = [], entered = [], taken = [] } = note;
  return {
    ...{ number, time, outcome, title, duration, handledBy, exited, entered, active },
    message: message === undefined ? undefined : new Held(message, ['message'], hides),
    error: error === undefined ? undefined : new Held(error, ['error'], hides),
    data: new Held(note.data, ['data'], hides),
    diff: new HeldChanges(note.before, note.data, hides),
    taken: taken.map((edge) => subject.diagram.chart.edges.indexOf(edge)),
    why: explanationOf(note, hides),
    burst: waypoint && { first: waypoint.first, canReturn: !!waypoint.saved },
  };
}

function explanationOf(note: Note, hides: Redactor | undefined): Explanation {
  const { rolledBack, task, sent, asked, started, cancelled, ...plain } = note.why?.() ?? {};
  const some = <T>(list: readonly T[] | undefined): T[] | undefined =>
    list?.length ? list.slice(0, MAX_LISTED) : undefined;
  return {
    ...plain,
    asked: some(asked),
    started: some(started),
    cancelled: some(cancelled),
    stack: some(framesOf(note.error, hides)),
    rolledBack: rolledBack ? new HeldChanges(note.data, rolledBack, hides) : undefined,
    task: task && {
      label: task.label,
      output: task.output === undefined ? undefined : new Held(task.output, ['output'], hides),
    },
    sent: some(sent)?.map((each) => ({
      ...each,
      message: new Held(each.message, ['message'], hides),
    })),
  };
}

/** The calls in an error's stack, without the error's own words, which some engines put first. */
function framesOf(error: unknown, hides: Redactor | undefined): string[] | undefined {
  try {
    const { stack, message } = Object(error) as Partial<Error>;
    if (typeof stack !== 'string') return undefined;
    if (hides?.(['error'], error) || hides?.(['error', 'stack'], stack)) return undefined;
    const isHeaded = /^\s+at /m.test(stack);
    const words = isHeaded && message ? stack.indexOf(message) : -1;
    return stack
      .slice(words < 0 ? 0 : words + message!.length)
      .split('\n')
      .filter((line) => (isHeaded ? /^\s+at /.test(line) : line.includes('@')))
      .slice(0, MAX_FRAMES)
      .map((line) => printable(clip(line.trim().replace(/^at /, ''), 400)));
  } catch {
    // What was thrown may be a proxy, or have getters that throw.
    return undefined;
  }
}
