// @vitest-environment jsdom
import { createMachine, nested } from '@treestate/core';
import { toDot, toMermaid, toSvg, toText } from '@treestate/devtools';
import { describe, expect, test } from 'vitest';
import { end, findingsOf, maybe } from '../analyze/findings-of.js';
import { inspect } from '../inspector/inspect.js';
import { looseTree, track } from '../trees.js';

const never = () => new Promise(() => {});
const [watchNetwork, holdWakeLock] = [() => {}, () => {}].map((effect, at) =>
  Object.defineProperty(effect, 'name', { value: ['watchNetwork', 'holdWakeLock'][at] }),
);

const upload = looseTree({
  states: {
    sending: {
      effect: [watchNetwork, holdWakeLock],
      task: [{ run: never, label: 'send', onDone: 'checking', onError: 'failed' }, never],
      on: { 'net.*': 'failed' },
    },
    checking: { task: { run: () => 1, onDone: [{ when: maybe, to: 'playing' }, 'failed'] } },
    playing: { machine: nested(track), onSnapshot: { when: maybe, to: 'failed' } },
    failed: end,
  },
});

test('the outline shows each task, what follows it, and each effect', () => {
  expect(toText(upload).match(/(?<= {3})[a-z].*/g)).toEqual([
    'effect / watchNetwork',
    'effect / holdWakeLock',
    'task 1 / send',
    'task 1 onDone → checking',
    'task 1 onError → failed',
    'task 2 / never → ?',
    'net.* → failed',
    'task',
    'task onDone [maybe] → playing',
    'task onDone → failed',
    'machine: track',
    'onSnapshot [maybe] → failed',
    'buffered → sounding',
  ]);
});

test.each([toDot, toMermaid, toSvg])('so does $name', async (draw) => {
  const drawn = await draw(upload);
  for (const text of ['holdWakeLock', 'task 1 / send', 'task 1 onDone', 'onSnapshot [maybe]']) {
    expect(drawn).toContain(text);
  }
});

test('the inspector lists each running task of a list', async () => {
  const { trace } = inspect();
  const task = [{ run: never, label: 'send' }, { run: () => 1 }, never, () => never()];
  createMachine(looseTree({ task })).start();
  await trace();
  const { activities } = (await trace()).machines[0]!;
  expect(activities.map(({ label }) => label)).toEqual(['send', 'never', 'task 4']);
});

describe('analyze', () => {
  test("follows a task's onDone and onSnapshot", () => {
    const a = { task: [{ run: never }, { run: never, onDone: 'b' }] };
    const b = { machine: nested(track), onSnapshot: { when: maybe, to: 'c' } };
    expect(findingsOf({ states: { a, b, c: end } })).toEqual([]);
  });

  test('knows that run makes no move, and that an empty list does no work', () => {
    const a = { task: { run: never }, on: { go: 'b' } };
    expect(findingsOf({ states: { a, b: { effect: [], task: [] }, c: end } })).toEqual([
      'dead-end b',
      'unreachable c',
    ]);
  });

  test("keeps each task's alternatives apart", () => {
    const withTasks = (...lists: unknown[]): string[] =>
      findingsOf({
        states: { a: { task: lists.map((onDone) => ({ run: never, onDone })) }, b: end, c: end },
      });
    expect(withTasks('b', 'c')).toEqual([]);
    expect(withTasks(['b', 'c'])).toEqual(['shadowed a', 'unreachable c']);
  });

  test.each([
    ['key.up', 'key.*', true],
    ['key.up.*', 'key.*', true],
    ['key.*', '*', true],
    ['key', 'key.*', false],
    ['keys.up', 'key.*', false],
    ['key.*', 'key.up.*', false],
    ['*', 'key.*', false],
  ])("knows whether a parent's %s is hidden by a child's %s: %s", (outer, inner, isHidden) => {
    const tree = { on: { [outer]: { run: maybe } }, states: { a: { on: { [inner]: 'a' } } } };
    expect(findingsOf(tree)).toEqual(isHidden ? ['shadowed root'] : []);
  });
});
