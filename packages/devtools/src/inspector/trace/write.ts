import { TreeStateError } from '@treestate/core';
import type { Json } from '../../values/index.js';
import { type Entry, msOf, type Run } from '../model/run.js';
import { Held, HeldChanges, type Value } from '../protocol/held.js';
import {
  FORMAT,
  MAX_BYTES,
  type TraceMachine,
  type TraceStep,
  VERSION,
  type Version,
} from './format.js';

/** How long to work before letting the page have a turn, in milliseconds. */
const SLICE = 12;

/** Jest's jsdom has no `TextEncoder`. A `Blob` counts the same, but is slower to make. */
const bytesOf = (text: string): number =>
  typeof TextEncoder === 'undefined'
    ? new Blob([text]).size
    : new TextEncoder().encode(text).length;
const listOf = (lines: readonly string[]): string => `[\n${lines.join(',\n')}\n]`;

/** The text of a trace file: one line a chart, machine or step, and never too large to import. */
export async function writeTrace(
  roots: Iterable<Run>,
  version: Version = VERSION,
): Promise<string> {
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
  const machineOf = (run: Run, hasData: boolean): TraceMachine => {
    const { status, active, data, activities } = run.position;
    return {
      name: run.name,
      chart: diagrams.indexOf(run.diagram),
      parent: run.parent && runs.get(run.parent),
      state: run.state,
      ...{ status, active, data: hasData ? plain(data) : '[left out]' },
      activities: activities.map((each) => {
        const { kind, state, label } = each;
        return { kind, state, label, ms: finite(msOf(each, run)) };
      }),
    };
  };
  const headOf = (hasData: boolean): string =>
    [
      `{"format":"${FORMAT}","version":${version}`,
      `"charts":${listOf(diagrams.map(({ chart }) => JSON.stringify(chart)))}`,
      `"machines":${listOf([...runs.keys()].map((run) => JSON.stringify(machineOf(run, hasData))))}`,
      '"steps":',
    ].join(',\n');
  const roomAfter = (text: string): number => MAX_BYTES - bytesOf(`${text}${listOf([])}}\n`);
  let head = headOf(true);
  if (roomAfter(head) < 0) head = headOf(false);
  let room = roomAfter(head);
  if (room < 0) {
    const problem = 'The charts and machines alone are more than a trace can hold';
    throw new TreeStateError('TRACE_TOO_LARGE', `${problem}. Export with fewer machines running.`);
  }

  // Newest first, so that what does not fit is the oldest.
  const lines: string[] = [];
  let sliceEnd = performance.now() + SLICE;
  for (const entry of inOrderOfTime(histories.map(({ entries }) => entries)).reverse()) {
    const line = JSON.stringify(stepOf(entry, runs.get(entry.run)!));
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

/** JSON would write anything else as `null`. */
const finite = (ms: number | undefined) => (Number.isFinite(ms) ? ms : undefined);

const plain = (value: Value): Json => (value instanceof Held ? value.toJSON() : value);

function stepOf(entry: Entry, machine: number): Omit<TraceStep, 'why'> & Pick<Entry, 'why'> {
  const { number, time, outcome, title, duration, handledBy, exited, entered, active } = entry;
  const { changes, more } = entry.diff instanceof HeldChanges ? entry.diff.toJSON() : entry.diff;
  return {
    ...{ machine, number, outcome, title, handledBy, exited, entered, active },
    time: finite(time) ?? 0,
    duration: finite(duration && Math.round(duration * 1000) / 1000),
    taken: entry.taken.map((edge) => entry.run.diagram.chart.edges.indexOf(edge)),
    message: entry.message && plain(entry.message),
    error: entry.error && plain(entry.error),
    data: plain(entry.data),
    changes,
    moreChanges: more || undefined,
    why: Object.values(entry.why ?? {}).some((part) => part !== undefined) ? entry.why : undefined,
  };
}
