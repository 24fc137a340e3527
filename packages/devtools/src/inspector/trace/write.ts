import { type Change, type Json, type Path, type Redactor, toPlain } from '../../values/index.js';
import { diffOf, type Entry, type Run } from '../record/model.js';
import { FORMAT, MAX_BYTES, type TraceMachine, type TraceStep, VERSION } from './format.js';

/** How long to work before letting the page have a turn, in milliseconds. */
const SLICE = 12;

const bytesOf = (text: string): number => new TextEncoder().encode(text).length;
const listOf = (lines: readonly string[]): string => `[\n${lines.join(',\n')}\n]`;

/** The text of a trace file: one line a chart, machine or step, and never too large to import. */
export async function writeTrace(roots: Iterable<Run>, hides?: Redactor): Promise<string> {
  const histories = [...roots].map((root) => ({ root, entries: root.history.items }));
  const runs = new Map<Run, number>();
  const enrol = (run: Run): void => {
    if (runs.has(run)) return;
    if (run.parent) enrol(run.parent);
    if (!runs.has(run)) runs.set(run, runs.size);
    for (const child of run.children.values()) if (child.isPresent) enrol(child);
  };
  for (const { root, entries } of histories) {
    enrol(root);
    for (const entry of entries) enrol(entry.run);
  }

  const diagrams = [...new Set([...runs.keys()].map((run) => run.diagram))];
  const machines = [...runs.keys()].map((run): TraceMachine => {
    const { status, active, data } = run.position;
    return {
      name: run.name,
      chart: diagrams.indexOf(run.diagram),
      parent: run.parent && runs.get(run.parent),
      ...{ status, active, data: toPlain(data, { path: ['data'], hides }) },
      activities: run.activities,
    };
  });
  const head = [
    `{"format":"${FORMAT}","version":${VERSION}`,
    `"charts":${listOf(diagrams.map(({ chart }) => JSON.stringify(chart)))}`,
    `"machines":${listOf(machines.map((machine) => JSON.stringify(machine)))}`,
    '"steps":',
  ].join(',\n');

  // Newest first, so that what does not fit is the oldest.
  const lines: string[] = [];
  let room = MAX_BYTES - bytesOf(`${head}${listOf([])}}\n`);
  let sliceEnd = performance.now() + SLICE;
  for (const entry of inOrderOfTime(histories.map(({ entries }) => entries)).reverse()) {
    const line = JSON.stringify(stepOf(entry, runs.get(entry.run)!, hides));
    if ((room -= bytesOf(line) + 2) < 0) break;
    lines.push(line);
    if (performance.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = performance.now() + SLICE;
  }
  return `${head}${listOf(lines.reverse())}}\n`;
}

/** Merges histories, keeping the order within each even where its clock was set back. */
function inOrderOfTime(histories: readonly (readonly Entry[])[]): Entry[] {
  const timed = histories.flatMap((entries) => {
    let latest = -Infinity;
    return entries.map((entry) => ({ entry, at: (latest = Math.max(latest, entry.time)) }));
  });
  return timed.sort((a, b) => a.at - b.at).map(({ entry }) => entry);
}

function stepOf(entry: Entry, machine: number, hides: Redactor | undefined): TraceStep {
  const { number, time, outcome, title, duration, handledBy, exited, entered, active } = entry;
  const plain = (value: unknown, path: Path, length?: number): Json =>
    toPlain(value, { path, hides, length });
  const copy = ({ kind, path, before, after }: Change): Change => ({
    kind,
    // A Map's key can be a number that JSON cannot hold.
    path: path.map((key) => (typeof key === 'number' && !Number.isFinite(key) ? `${key}` : key)),
    ...(kind !== 'added' && { before: plain(before, path, 500) }),
    ...(kind !== 'removed' && { after: plain(after, path, 500) }),
  });
  const { changes, more } = diffOf(entry, hides);
  return {
    ...{ machine, number, time, outcome, title, handledBy, exited, entered, active },
    duration: duration && Math.round(duration * 1000) / 1000,
    taken: entry.taken.map((edge) => entry.run.diagram.chart.edges.indexOf(edge)),
    message: entry.message === undefined ? undefined : plain(entry.message, ['message']),
    error: entry.error === undefined ? undefined : plain(entry.error, ['error']),
    data: plain(entry.data, ['data']),
    changes: changes.map(copy),
    moreChanges: more || undefined,
  };
}
