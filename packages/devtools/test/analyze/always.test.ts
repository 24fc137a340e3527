import { createMachine } from '@treestate/core';
import { analyze } from '@treestate/devtools';
import { expect, test } from 'vitest';
import { looseTree } from '../trees.js';
import { end, findingsOf, maybe } from './findings-of.js';

/** `x` is active beside `side`, which has one child, and `other`, which has two. */
const around = (always: object): object => ({
  states: {
    both: {
      parallel: true,
      on: { quit: 'out', flip: 'two' },
      states: {
        main: { states: { x: { always } } },
        side: { states: { only: {} } },
        other: { states: { one: {}, two: {} } },
      },
    },
    out: end,
  },
});

test.each([
  [{ to: 'x' }, false],
  [{ to: 'x', reenter: false }, false],
  [{ to: 'side' }, false],
  [{ to: 'only' }, false],
  [{ to: ['x', 'only'] }, false],
  [{ to: 'two' }, true],
  [{ to: ['x', 'two'] }, true],
  [{ to: 'x', reenter: true }, true],
  [{ to: 'only', reenter: 'side' }, true],
  [{ to: 'main' }, true],
  [{ to: ['main', 'only'] }, true],
  [{ to: 'root', reenter: false }, true],
])('analyze and the engine agree on whether always %j fires: %s', (move, fires) => {
  let hasFired = false;
  const config = around({ ...move, when: () => !hasFired, run: () => void (hasFired = true) });
  createMachine(looseTree(config)).start();
  expect(hasFired).toBe(fires);
  expect(findingsOf(config)).toEqual(fires ? [] : ['shadowed x']);
});

test('the message gives the cause and the fix', () => {
  expect(analyze(looseTree(around({ to: 'x' }))).problems[0]!.message).toBe(
    '"x" never runs "always": "x" is active already, so it can never fire. Add reenter: true, or change its target.',
  );
});

test('none is tried once the machine has ended', () => {
  const states = { a: { on: { go: 'b' } }, b: { ...end, always: 'a' } };
  expect(findingsOf({ states })).toEqual(['shadowed b']);
  expect(findingsOf({ always: 'a', states: { ...states, b: end } })).toEqual(['shadowed root']);
});

test("a parent's never fires if one in each child always does", () => {
  const parent = (when?: object): object => ({
    states: { a: { always: 'c', states: { x: { always: { when, to: 'b' } } } }, b: end, c: end },
  });
  expect(findingsOf(parent())).toEqual(['shadowed a', 'unreachable c']);
  expect(findingsOf(parent(maybe))).toEqual([]);
});

test('one that never fires reaches nothing, and hides nothing', () => {
  const group = (reenter?: boolean): object => ({
    initial: 'second',
    on: { quit: 'z' },
    states: {
      a: { always: [{ when: maybe, to: 'a', reenter }], states: { first: {}, second: {} } },
      z: end,
    },
  });
  expect(findingsOf(group())).toEqual(['shadowed a', 'unreachable first']);
  expect(findingsOf(group(true))).toEqual([]);
  expect(findingsOf({ states: { a: { always: ['a', 'b'] }, b: end } })).toEqual(['shadowed a']);
});

test('one that is skipped in a state is no way out of it', () => {
  const restart = (reenter?: boolean): object => ({
    always: { when: maybe, to: 'group', reenter },
    states: { a: {}, group: { states: { x: { on: { go: 'y' } }, y: {} } } },
  });
  expect(findingsOf(restart())).toEqual(['dead-end y']);
  expect(findingsOf(restart(true))).toEqual([]);
});

test('one that goes to an ancestor is a way out, and hides what waits', () => {
  const withY = (y: object): object => ({
    states: { group: { states: { x: { on: { go: 'y' } }, y } }, z: end },
    on: { quit: 'z' },
  });
  const stuck = { states: { x: { on: { go: 'y' } }, y: { always: { when: maybe, to: 'root' } } } };
  expect(findingsOf(stuck)).toEqual([]);
  expect(findingsOf(withY({ always: 'group', on: { go: 'z' } }))).toEqual(['shadowed y']);
  expect(findingsOf(withY({ always: ['group', 'z'] }))).toEqual(['shadowed y']);
});
