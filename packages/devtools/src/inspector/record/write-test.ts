import { clip, type Redactor } from '../../values/index.js';
import type { LiveLine, LiveRun } from './live-run.js';
import { checkpointCode, dataCode } from './test-checkpoints.js';
import { helpersIn, isUsedByHelpers } from './test-helpers.js';
import { indent, isName, Literals, objectOf, stringOf } from './test-literals.js';
import { Script } from './test-script.js';
import { type FreshStart, freshStartOf } from './test-start.js';

/** For the steps that no `send` brings about, such as a timer's. */
const WATCH_ERRORS = `const errors: unknown[] = [];
machine.observe((event) => {
  if (event.type === 'step' && event.outcome.status === 'failed') errors.push(event.outcome.error);
});`;

const WATCH_TIMERS = 'const expectFired = watchTimers(machine);';

/** Names that the file uses itself, and words that cannot be names, which a tree's id may well be. */
const TAKEN =
  /^(machine|clock|test|expect|expectFired|onTestFinished|vi|createMachine|createTestClock|errors|event|from|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

export interface Range {
  readonly since?: number;
  readonly until?: number;
}

function whyResumed(hasStart: boolean): string {
  const cause = hasStart
    ? 'The tree alone would not start as this machine did, from a save, an input or `deps`.'
    : "The machine's start is not in the timeline.";
  return `// ${cause} So the test resumes.`;
}

/** The `from` option, if the machine needs one to start afresh. */
function fromCode({ data }: FreshStart, literals: Literals): string | undefined {
  if (!Object.keys(data).length) return undefined;
  return objectOf([
    ['status', "'created'"],
    ['active', '[]'],
    ['data', dataCode(data, literals)],
  ]);
}

/** A Vitest file that repeats a family's steps on the test clock, and checks where each one leads. */
export function writeTest(
  root: LiveRun,
  history: readonly LiveLine[],
  { since = 0, until = Infinity }: Range,
  hides: Redactor | undefined,
): string {
  const started =
    since <= 1 && history.find(({ subject, note }) => subject === root && note.startedIn);
  const fresh = started ? freshStartOf(started, history) : undefined;
  // Otherwise it begins where the machines had last settled before the range, or else first did.
  const saved = history.flatMap(({ note: { waypoint } }) => (waypoint?.saved ? waypoint : []));
  const start =
    fresh?.lines.at(-1)!.note.waypoint ??
    saved.findLast(({ number }) => number === since - 1) ??
    saved.find(({ number }) => number >= since);
  const lines = history.filter(
    ({ number, subject, note }) =>
      number > (start?.number ?? Infinity) &&
      note.waypoint!.first <= until &&
      (subject.parent || note.outcome !== 'stopped'),
  );
  if (!lines.some(({ note }) => note.input)) {
    throw new RangeError('There are no steps to repeat yet. Use the app, or send a message.');
  }

  const literals = new Literals(hides);
  const from = fresh
    ? fromCode(fresh, literals)
    : checkpointCode(start!.saved!.checkpoint, literals);
  const origin = fresh ?? start!.saved!;
  const { statements } = new Script(root, origin, lines, literals);
  const { id = '' } = root.machine.tree;
  const tree = isName(id) && !TAKEN.test(id) && !isUsedByHelpers(id) ? id : 'tree';
  const titles = new Set(lines.flatMap(({ note }) => (note.input ? note.title : [])));
  const title = clip(`${root.name}: ${[...titles].join(', ')}`, 80);

  const options = [
    'clock',
    'passive: true',
    'deps: {} as never',
    ...(from ? [`from: ${from}`] : []),
  ];
  const hasFailures = lines.some(({ note }) => note.outcome === 'failed');
  const body = [
    `const clock = createClock(${origin.time});`,
    ...(fresh ? [] : [whyResumed(!!started)]),
    '// A passive machine starts no task or effect. Fill `deps` in if guards, handlers or hooks use them.',
    `const machine = createMachine(${tree}, {\n${indent(options.join(',\n'))},\n}).start();`,
    ...(statements.some((each) => each.startsWith('expectFired(')) ? [WATCH_TIMERS] : []),
    ...(hasFailures
      ? statements
      : [WATCH_ERRORS, ...statements, '', 'expect(errors).toEqual([]);']),
  ].join('\n');
  const helpers = helpersIn(body);
  const needs = new Set(['createMachine', ...helpers.flatMap((helper) => helper.needs)]);
  const parts = [
    `import { ${[...needs].join(', ')} } from '@treestate/core';`,
    "import { createTestClock } from '@treestate/core/testing';",
    "import { expect, onTestFinished, test, vi } from 'vitest';",
    '// Point the imports below at your own modules.',
    ...[tree, ...literals.classes].map((name) => `import { ${name} } from './${name}.js';`),
    '',
    literals.hasHidden &&
      "// Hidden values are written as '[redacted]'. Replace those that matter.",
    literals.hasGaps &&
      '// Values that have no form as code, such as functions, are written as undefined.',
    `test(${stringOf(title)}, async () => {\n${indent(body)}\n});`,
    ...helpers.map(({ code }) => code !== undefined && `\n${code}`),
  ];
  return `${parts.filter((part) => part !== false).join('\n')}\n`;
}
