import { nested } from '@treestate/core';
import { analyze, type Finding } from '@treestate/devtools';
import { describe, expect, test } from 'vitest';
import { looseTree, player, track } from '../trees.js';

const brief = (findings: readonly Finding[]): string[] =>
  findings.map(({ kind, state }) => `${kind} ${state}`);
const problemsOf = (config: object): string[] => brief(analyze(looseTree(config)).problems);
const maybe = (): boolean => true;
const end = { final: true };

test('a sound tree has no findings', () => {
  expect(analyze(player)).toEqual({ problems: [], unknowns: [] });
});

test('none of the functions in a tree is called', () => {
  const trap = (): never => expect.unreachable();
  const a = { data: trap, onEnter: trap, after: { delay: trap, when: trap, run: trap, to: 'b' } };
  expect(problemsOf({ initial: trap, states: { a, b: end } })).toEqual([]);
});

describe('unreachable states', () => {
  test('only the outermost is listed, and its own moves count for nothing', () => {
    const lost = { states: { inner: { on: { go: 'beyond' } } } };
    const states = { a: { on: { go: 'z' } }, lost, beyond: end, z: end };
    expect(problemsOf({ states })).toEqual(['unreachable lost', 'unreachable beyond']);
  });

  test('a first child is not reached by a move that goes past it', () => {
    const b = { on: { back: 'a' }, states: { first: {}, second: {} } };
    expect(problemsOf({ states: { a: { on: { go: 'second' } }, b } })).toEqual([
      'unreachable first',
    ]);
  });

  test.each([
    ['always', { always: { when: maybe, to: 'b' } }],
    ['after', { after: { delay: 5, to: 'b' } }],
    ['idle', { idle: { delay: 5, to: 'b' } }],
    ['onError', { onError: 'b' }],
    ['a task', { task: { handle: maybe, targets: ['b'] } }],
    ["a task's onError", { task: { handle: maybe, targets: [], onError: 'b' } }],
    ["a nested machine's end", { machine: nested(track), onDone: 'b' }],
  ])('%s is a way in', (_name, a) => {
    expect(problemsOf({ states: { a, b: end } })).toEqual([]);
  });

  test('onDone is no way in if its state cannot complete', () => {
    const a = { onDone: 'b', states: { x: { on: { go: 'y' } }, y: { on: { go: 'x' } } } };
    expect(problemsOf({ states: { a, b: end } })).toEqual(['unreachable b']);
  });

  test('a history state that nothing targets is listed', () => {
    const states = { a: { on: { go: 'b' } }, b: end, unused: { history: 'deep' } };
    expect(problemsOf({ states })).toEqual(['unreachable unused']);
  });
});

describe('dead ends', () => {
  const after = (b: object, root = {}): string[] =>
    problemsOf({ ...root, states: { a: { on: { go: 'b' } }, b } });

  test('a state with no way out is one, even if it loops', () => {
    expect(after({})).toEqual(['dead-end b']);
    expect(after({ on: { again: 'b' } })).toEqual(['dead-end b']);
  });

  test('a final state is none, and nor is one that works', () => {
    expect(after(end)).toEqual([]);
    expect(after({ on: { count: { run: maybe } } })).toEqual([]);
    expect(after({ effect: maybe })).toEqual([]);
  });

  test("an ancestor's move is a way out, but its onError is not", () => {
    expect(after({}, { on: { reset: 'root' } })).toEqual([]);
    expect(after({}, { onError: 'a' })).toEqual(['dead-end b']);
  });

  test('a final state is one if nothing follows its parent', () => {
    const states = { x: { on: { go: 'y' } }, y: end };
    expect(after({ states })).toEqual(['dead-end y']);
    expect(after({ states, onDone: 'a' })).toEqual([]);
  });

  test("a parent's onDone does not free a state that is not final", () => {
    const states = { x: { on: { pass: 'y', fail: 'failed' } }, y: end, failed: {} };
    expect(after({ states, onDone: 'a' })).toEqual(['dead-end failed']);
  });

  test('a move from another region is a way out', () => {
    const left = { states: { x: { on: { go: 'y' } }, y: {} } };
    expect(after({ parallel: true, states: { left, right: {} } })).toEqual(['dead-end y']);
    expect(after({ parallel: true, states: { left, right: { on: { quit: 'a' } } } })).toEqual([]);
  });

  test('a tree with nowhere else to be has none', () => {
    expect(problemsOf({})).toEqual([]);
    expect(problemsOf({ states: { only: {} } })).toEqual([]);
  });
});

describe('shadowed handlers', () => {
  const within = (a: object): string[] => problemsOf({ states: { a, b: end }, on: { quit: 'b' } });

  test('an alternative after an unguarded transition', () => {
    expect(within({ on: { go: ['b', { when: maybe, to: 'a' }] } })).toEqual(['shadowed a']);
    expect(within({ on: { go: [{ when: maybe, to: 'a' }, 'b'] } })).toEqual([]);
    expect(within({ on: { go: [{ handle: maybe, targets: [] }, 'b'] } })).toEqual([]);
  });

  test("a parent's handler for what every child takes", () => {
    const x = { on: { go: 'y' } };
    const parent = (y: object): object => ({ on: { go: 'b' }, states: { x, y } });
    expect(within(parent({ on: { '*': 'x' } }))).toEqual(['shadowed a']);
    expect(within(parent({ on: { go: { when: maybe, to: 'x' } } }))).toEqual([]);
  });

  test('but not if another region can exit those children first', () => {
    const right = { on: { go: 'b' }, states: { x: { on: { go: 'x' } } } };
    const both = (to: string): object => ({
      parallel: true,
      states: { left: { on: { go: to } }, right },
    });
    expect(within(both('left'))).toEqual(['shadowed right']);
    expect(within(both('x'))).toEqual([]);
  });

  test('a timer that an earlier one always beats', () => {
    const late = { delay: 9, to: 'b' };
    expect(within({ after: [late, { delay: 5, to: 'b' }] })).toEqual(['shadowed a']);
    expect(within({ after: [late, { delay: 5, run: maybe }] })).toEqual([]);
  });

  test('a handler of a state that is left at once', () => {
    expect(within({ always: 'b', on: { go: 'b' } })).toEqual(['shadowed a']);
  });

  test('an always that may be skipped hides nothing', () => {
    const states = { x: { on: { go: 'y' } }, y: {} };
    expect(within({ always: ['x', { run: maybe }, 'b'], states })).toEqual([]);
  });

  test('a shadowed move reaches nothing', () => {
    const states = { a: { on: { go: ['b', 'c'] } }, b: end, c: end };
    expect(problemsOf({ states })).toEqual(['shadowed a', 'unreachable c']);
  });
});

describe('what it cannot know', () => {
  test('a function with undeclared targets turns problems into unknowns that name it', () => {
    const tree = looseTree({
      on: { jump: maybe },
      states: { a: { on: { go: 'b' } }, b: {}, c: end },
    });
    const { problems, unknowns } = analyze(tree);
    expect(problems).toEqual([]);
    expect(brief(unknowns)).toEqual(['dead-end b', 'unreachable c']);
    for (const { message } of unknowns) expect(message).toContain('jump in "root"');
  });

  test('a function that can never run casts no doubt', () => {
    const states = { a: { on: { go: 'b' } }, b: end, c: { on: { jump: maybe } } };
    expect(problemsOf({ states })).toEqual(['unreachable c']);
  });

  test('an initial function casts doubt only on where it can lead', () => {
    const a = { initial: () => 'x', on: { go: 'b' }, states: { x: {}, y: {} } };
    const { problems, unknowns } = analyze(looseTree({ states: { a, b: end, c: end } }));
    expect(brief(unknowns)).toEqual(['unreachable x', 'unreachable y']);
    expect(brief(problems)).toEqual(['unreachable c']);
  });
});

test('a nested tree is checked once, and may rest where its owner can end it', () => {
  const child = looseTree({ states: { resting: {}, lost: end } });
  const a = { machine: nested(child), on: { go: 'b' } };
  const { problems } = analyze(looseTree({ states: { a, b: { machine: nested(child) } } }));
  expect(problems).toMatchObject([{ kind: 'unreachable', state: 'lost', within: ['a'] }]);
});

test('meta.allow silences one kind, for a state and those inside it', () => {
  const states = { a: {}, b: end };
  expect(problemsOf({ states })).toEqual(['dead-end a', 'unreachable b']);
  expect(problemsOf({ states, meta: { allow: ['dead-end'] } })).toEqual(['unreachable b']);
});

test('a chain of 2,000 states is followed to its end', () => {
  const links = Array.from({ length: 2000 }, (_, at) => [`s${at}`, { on: { go: `s${at + 1}` } }]);
  const states = { ...Object.fromEntries(links), s2000: {} };
  expect(problemsOf({ states })).toEqual(['dead-end s2000']);
});

test("an onDone beside a task is not taken for the task's own", () => {
  const states = {
    loading: { task: { run() {} }, onDone: 'loaded', on: { go: 'loaded' } },
    loaded: end,
  };
  expect(analyze(looseTree({ states })).problems).toMatchObject([
    {
      kind: 'shadowed',
      state: 'loading',
      message: expect.stringContaining('put onDone inside task'),
    },
  ]);
});
