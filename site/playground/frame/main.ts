// The sandboxed frame: it shows the inspector, and runs what the page sends.
import { Panel } from '../../../packages/devtools/dist/inspector/ui/panel.js';
import { Choices } from '../../../packages/devtools/dist/inspector/ui/preferences.js';
import { Store } from '../../../packages/devtools/dist/inspector/ui/store.js';
import {
  LEVELS,
  MAX_LENGTH,
  MAX_LINES,
  MAX_STEPS,
  type News,
  type ToFrame,
  type ToPage,
} from '../messages.js';
import { Run } from './run.js';
import { Showing } from './showing.js';

if (origin !== 'null') throw new Error('The playground runs code only in a sandboxed frame.');

const store = new Store(MAX_STEPS);
const choices = new Choices();
new Panel(store, choices).moveTo(document);

const tell = (message: ToPage): void => parent.postMessage(message, '*');

const bounded = (text: unknown): string => String(text).slice(0, MAX_LENGTH);

/** A program can tamper with its own worker, so what goes on to the page is bounded here too. */
function pass(id: number, run: Run, { lines, problem }: News): void {
  tell({
    type: 'news',
    id,
    isRunning: run.isRunning,
    isOutdated: !run.isRunning && !!shown && shown.run !== run,
    lines: lines.slice(-MAX_LINES).map(({ level, text }) => ({
      level: LEVELS.includes(level) ? level : 'log',
      text: bounded(text),
    })),
    problem: problem && {
      text: bounded(problem.text),
      line: Math.trunc(Number(problem.line)) || undefined,
    },
  });
}

/** The latest run, and the one in the inspector. That stays until another has something to show. */
let latest: Run | undefined;
let shown: Showing | undefined;

function show(run: Run, updates: readonly string[]): void {
  if (shown?.run !== run) {
    shown?.remove();
    shown = new Showing(run, store.model);
    store.closeTrace();
  }
  shown.receive(updates);
}

function stop(): void {
  latest?.stop();
  shown?.stop();
}

function start(id: number, code: string): void {
  tell({ type: 'accepted', id });
  if (latest !== shown?.run) latest?.stop();
  let isFirst = true;
  const run: Run = new Run(code, {
    reported({ updates, isUnderWay, lines, problem }) {
      const hasMachines = run === shown?.run || updates.some((json) => json !== '[]');
      if (problem && !hasMachines) run.stop();
      else if (isUnderWay) show(run, updates);
      if (!isFirst && !problem && !lines.length) return;
      isFirst = false;
      pass(id, run, { lines, problem });
    },
    broke(text) {
      if (run === shown?.run) shown.stop();
      pass(id, run, { lines: [], problem: { text } });
    },
  });
  latest = run;
}

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (data.type === 'run') start(data.id, data.code);
  else if (data.type === 'theme') choices.set({ theme: data.theme });
  else stop();
});
tell({ type: 'ready' });
