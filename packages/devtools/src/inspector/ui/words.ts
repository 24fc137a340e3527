import { clip, printable } from '../../values/index.js';
import type { Run } from '../model/run.js';

/** A name or title from the app, fit for one line. */
export const short = (text: string): string => printable(clip(text, 200));

export const namesText = (names: readonly string[]): string => short(names.join(', '));

export function durationText(ms: number): string {
  if (ms < 0.1) return '<0.1 ms';
  if (ms < 1000) return `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
  return secondsText(ms);
}

export function secondsText(ms: number): string {
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.floor(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${seconds % 60} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The local time of day, to the millisecond. */
export function timeText(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return `${time}`;
  return `${date.toTimeString().slice(0, 8)}.${`${date.getMilliseconds()}`.padStart(3, '0')}`;
}

const parentsByChart = new WeakMap<object, Map<string, string | undefined>>();

/** Those of `names` that hold none of the others. */
export function innermost(run: Run, names: readonly string[]): string[] {
  const { states } = run.diagram.chart;
  if (!parentsByChart.has(states)) {
    parentsByChart.set(states, new Map(states.map(({ name, parent }) => [name, parent])));
  }
  const parents = parentsByChart.get(states)!;
  const holders = new Set(names.map((name) => parents.get(name)));
  return names.filter((name) => !holders.has(name));
}
