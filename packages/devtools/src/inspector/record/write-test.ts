import { clip, type Redactor } from '../../values/index.js';
import type { LiveLine, LiveRun } from './live-run.js';
import { checkpointCode, dataCode } from './test-checkpoints.js';
import { indent, isName, Literals, objectOf, stringOf } from './test-literals.js';
import { Script } from './test-script.js';
import { type FreshStart, freshStartOf } from './test-start.js';

/** The functions that a test may call, each with what it needs from the core package. */
const HELPERS = {
  expectIn: {
    needs: ['settled', 'type Machine'],
    code: `async function expectIn(machine: Machine, ...states: string[]) {
  const { active } = await settled(machine);
  expect(active).toEqual(expect.arrayContaining(states));
}`,
  },
  expectStatus: {
    needs: ['type Outcome'],
    code: `/** Checks what becomes of a message, even if its handler is async. */
async function expectStatus(machine: Machine, status: string, send: () => { message: unknown }) {
  const outcomes: Outcome[] = [];
  const unobserve = machine.observe((event) => {
    if (event.type === 'step' && event.machine === machine) outcomes.push(event.outcome);
  });
  const { message } = send();
  await settled(machine);
  unobserve();
  const outcome = outcomes.find((each) => each.message === message);
  expect(outcome?.status, String(outcome?.error ?? 'status')).toBe(status);
}`,
  },
  endTask: {
    needs: ['waitingTasks', 'type HandlerContext'],
    code: `/** Ends a state's task as it ended when it was recorded. */
async function endTask(machine: Machine, state: string, ending: (ctx: HandlerContext) => unknown, index = 0) {
  const task = waitingTasks(machine).find(
    (each) => each.machine === machine && each.state === state && each.index === index,
  );
  expect(task, \`a task of \${state}\`).toBeDefined();
  task!.startWith(ending);
  await settled(machine);
}`,
  },
  fireEarly: {
    needs: ['fireTimer'],
    code: `function fireEarly(machine: Machine, state: string, type: string, index = 0) {
  const timer = machine.checkpoint().timers.find(({ state: owner, message }) => {
    const isIt = owner === state && message.type === type;
    return isIt && (type[0] !== '$' || ('index' in message && message.index === index));
  });
  expect(timer, \`a timer of \${state}\`).toBeDefined();
  fireTimer(machine, timer!);
}`,
  },
  runDue: { needs: ['runDue'], code: undefined },
};

/** For the steps that no `send` brings about, such as a timer's. */
const WATCH_ERRORS = `const errors: unknown[] = [];
machine.observe((event) => {
  if (event.type === 'step' && event.outcome.status === 'failed') errors.push(event.outcome.error);
});`;

/** Names that the file uses itself, and words that cannot be names, which a tree's id may well be. */
const TAKEN =
  /^(machine|clock|test|expect|expectIn|expectStatus|errors|event|endTask|fireEarly|settled|runDue|from|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

export interface Range {
  readonly since?: number;
  readonly until?: number;
}

const RESUMES =
  '// The start is not in the timeline, or needed a save, an input or `deps`. So the test resumes.';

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
  const fresh = since <= 1 ? freshStartOf(root, history) : undefined;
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
  const helpers = Object.entries(HELPERS).flatMap(([name, helper]) =>
    statements.some((each) => each.replace('await ', '').startsWith(name)) ? helper : [],
  );
  const needs = ['createMachine', ...helpers.flatMap((helper) => helper.needs)];
  const { id = '' } = root.machine.tree;
  const tree = isName(id) && !TAKEN.test(id) && !needs.includes(id) ? id : 'tree';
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
    `const clock = createTestClock(${origin.time});`,
    ...(fresh ? [] : [RESUMES]),
    '// A passive machine starts no task or effect. Fill `deps` in if guards, handlers or hooks use them.',
    `const machine = createMachine(${tree}, {\n${indent(options.join(',\n'))},\n}).start();`,
    ...(hasFailures
      ? statements
      : [WATCH_ERRORS, ...statements, '', 'expect(errors).toEqual([]);']),
  ];
  const parts = [
    `import { ${needs.join(', ')} } from '@treestate/core';`,
    "import { createTestClock } from '@treestate/core/testing';",
    "import { expect, test } from 'vitest';",
    '// Point the imports below at your own modules.',
    ...[tree, ...literals.classes].map((name) => `import { ${name} } from './${name}.js';`),
    '',
    literals.hasHidden &&
      "// Hidden values are written as '[redacted]'. Replace those that matter.",
    literals.hasGaps &&
      '// Values that have no form as code, such as functions, are written as undefined.',
    `test(${stringOf(title)}, async () => {\n${indent(body.join('\n'))}\n});`,
    ...helpers.map(({ code }) => code !== undefined && `\n${code}`),
  ];
  return `${parts.filter((part) => part !== false).join('\n')}\n`;
}
