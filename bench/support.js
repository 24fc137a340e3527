import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

/** How many processes each figure is the median of. */
export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export const range = (length) => Array.from({ length }, (_, index) => index);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Live bytes on the heap. */
export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Runs a script in a process of its own, in production mode, and returns the JSON that it prints. */
export function isolated(url, ...args) {
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', fileURLToPath(url), ...args.map(String)],
    {
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  return JSON.parse(output);
}

/**
 * Runs a script once for each list of arguments, `ROUNDS` times over, and returns each list's
 * results. They take turns, so that a slow spell of the computer hits them alike.
 */
export function interleaved(url, argumentLists) {
  const rounds = range(ROUNDS).map(() => argumentLists.map((args) => isolated(url, ...args)));
  return argumentLists.map((_, index) => rounds.map((round) => round[index]));
}

export const hardware = () => `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`;

export const figure = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 });

/** Prints rows as a Markdown table. The first row is the heading. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}`);
}

/** Words for a target, and a failing exit code if it was missed. */
export function verdict(met, target) {
  if (!met) process.exitCode = 1;
  return `${target}: ${met ? 'met' : 'MISSED'}`;
}

/** Prints what a script measures for Treestate and for XState. `labels` names its figures. */
export function compareWithXState(title, script, size, labels) {
  const results = interleaved(script, [
    ['treestate', size],
    ['xstate', size],
  ]);
  const rows = Object.entries(labels).map(([field, label]) => {
    const [ours, theirs] = results.map((runs) => median(runs.map((run) => run[field])));
    return [label, figure(ours), figure(theirs), `${figure(theirs / ours)}×`];
  });
  printTable(title, [['Measure', 'Treestate', 'XState', 'Lead'], ...rows]);
}
