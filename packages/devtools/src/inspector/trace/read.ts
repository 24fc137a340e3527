import { TreeStateError } from '@treestate/core';
import { Mirror } from '../model/mirror.js';
import type { Run } from '../model/run.js';
import { isRecord, oneOf } from './checks.js';
import { FORMAT, MAX_BYTES, type TraceFile, VERSION, type Version, VERSIONS } from './format.js';
import { validate } from './validate.js';

const megabytes = (bytes: number): string => `${Math.ceil((bytes / 2 ** 20) * 10) / 10} MB`;

function refuse(problem: string): never {
  throw new TreeStateError('BAD_TRACE', problem);
}

export interface Trace {
  readonly version: Version;
  /** Its outermost machines. */
  readonly roots: readonly Run[];
}

/** A trace is checked whole, so a bad one changes nothing. */
export async function readTrace(source: string | Blob): Promise<Trace> {
  if (typeof source !== 'string' && typeof source?.arrayBuffer !== 'function') {
    refuse("Expected a trace's text, or a File or Blob that holds it.");
  }
  const size = typeof source === 'string' ? source.length : source.size;
  if (size > MAX_BYTES) {
    const sizes = `This file is ${megabytes(size)}, and a trace is at most ${megabytes(MAX_BYTES)}`;
    throw new TreeStateError('TRACE_TOO_LARGE', `${sizes}. Choose a file that Export wrote.`);
  }
  const text = typeof source === 'string' ? source : decode(await source.arrayBuffer());
  // Trimming takes a byte-order mark off too.
  const file = parse(text.trim());

  if (!isRecord(file) || file.format !== FORMAT) {
    refuse('This file is JSON, but not a Treestate trace. Choose a file that Export wrote.');
  }
  const { version } = file;
  if (typeof version === 'number' && version > VERSION) {
    const versions = `This trace has format version ${version}, and this inspector reads ${VERSION}`;
    throw new TreeStateError('NEWER_TRACE', `${versions}. Update @treestate/devtools.`);
  }
  oneOf(VERSIONS)(version, ['version']);
  validate(file);
  return { version: file.version, roots: runsOf(file) };
}

/** JSON begins with an ASCII character, which tells UTF-16 apart even with no byte-order mark. */
function decode(buffer: ArrayBuffer): string {
  const bytes = new Uint8Array(buffer);
  const [first, second] = bytes;
  const isBigEndian = first === 0 || (first === 0xfe && second === 0xff);
  const isLittleEndian = second === 0 || (first === 0xff && second === 0xfe);
  const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
  try {
    // As a stream, so that a file cut within a character is reported as cut short.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    refuse('This file is not UTF-8 text. If it is a trace, save it as UTF-8 or export it again.');
  }
}

function parse(text: string): unknown {
  if (!text) refuse('This file is empty. Export the trace again.');
  try {
    return JSON.parse(text);
  } catch (error) {
    refuse(
      text.includes(FORMAT)
        ? `This trace is cut short, or is no longer valid JSON (${(error as Error).message}). Export it again.`
        : 'This file is not JSON, so it is not a Treestate trace. Choose a file that Export wrote.',
    );
  }
}

/** A trace is a source that says everything at once. Its clocks stand at 0. */
function runsOf({ version, charts, machines, steps }: TraceFile): Run[] {
  const mirror = new Mirror(new Set(), Infinity);
  charts.forEach((drawn, chart) => mirror.apply({ type: 'chart', chart, drawn, offers: [] }));
  machines.forEach(({ name, chart, parent, status, active, data, ...machine }, run) => {
    const activities = machine.activities.map(({ kind, state, label, ms }) => ({
      ...{ kind, state, label },
      time: ms && (kind === 'timer' ? ms : -ms),
    }));
    const position = { status, active, data, activities, isPresent: true };
    mirror.apply({
      type: 'run',
      run,
      name,
      chart,
      parent,
      state: machine.state,
      commands: [],
      position,
    });
  });
  for (const { machine: run, moreChanges, ...given } of steps) {
    // Only known fields are taken, so that a file cannot pose as a recording.
    const { number, time, outcome, title, message, error, duration, handledBy } = given;
    const { exited, entered, active, data, taken } = given;
    const changes = given.changes.map((change) => ({
      ...change,
      path: change.path.map((key) => key ?? '?'),
    }));
    const step = {
      ...{ number, time, outcome, title, message, error, duration, handledBy },
      ...{ exited, entered, active, data, taken },
      diff: { changes, more: !!moreChanges },
      why: version > 1 ? given.why : undefined,
    };
    mirror.apply({ type: 'step', run, step });
  }
  return [...mirror.roots];
}
