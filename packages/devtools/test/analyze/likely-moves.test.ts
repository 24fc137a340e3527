import { expect, test } from 'vitest';
import { end, findingsOf } from './findings-of.js';

type Context = { goTo(to: string): unknown };
const toB = ({ goTo }: Context) => goTo('b');

test('a name in a source is a way in, and so are the moves that follow', () => {
  expect(findingsOf({ states: { a: { task: toB }, b: { on: { go: 'c' } }, c: end } })).toEqual([]);
});

test('it is a way out, unless it leads back to the same state', () => {
  const states = { a: { on: { go: 'b' } }, b: {} };
  expect(findingsOf({ states, on: { reset: ({ goTo }: Context) => goTo('a') } })).toEqual([]);
  expect(findingsOf({ states, on: { reset: toB } })).toEqual(['dead-end b?']);
});

test('the names are not taken to be complete', () => {
  const states = { a: { on: { go: toB } }, b: end, c: end };
  expect(findingsOf({ states })).toEqual(['unreachable c?']);
});

test('the move is not taken to be certain, so it shadows nothing', () => {
  const a = { always: toB, on: { go: [toB, 'c'] } };
  expect(findingsOf({ states: { a, b: end, c: end } })).toEqual([]);
});

test('declared targets are complete, whatever the source says', () => {
  const a = { on: { go: { handle: toB, targets: ['c'] } } };
  expect(findingsOf({ states: { a, b: end, c: end } })).toEqual(['unreachable b']);
});

test('a function that never runs leads nowhere', () => {
  const states = { a: { on: { go: 'c' } }, lost: { task: toB }, b: end, c: end };
  expect(findingsOf({ states })).toEqual(['unreachable lost', 'unreachable b']);
});
