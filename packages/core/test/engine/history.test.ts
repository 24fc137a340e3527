import { defineTree } from '@treestate/core';
import { expect, test } from 'vitest';
import { explode, start } from '../support/harness.js';

const reader = defineTree({
  on: {
    close: 'shelf',
    jam: 'jammed',
    shallow: 'chapter',
    deep: 'page',
    fresh: 'book',
    marked: 'bookmark',
    late: 'two2',
  },
  states: {
    shelf: {},
    jammed: { onEnter: explode },
    book: {
      initial: 'one',
      states: {
        chapter: { history: 'shallow' },
        page: { history: 'deep' },
        bookmark: { history: 'deep', initial: 'two' },
        cover: {},
        one: {},
        two: {
          data: 'blank',
          on: { scribble: ({ update }) => update('two', () => 'ink') },
          states: { two1: {}, two2: {} },
        },
      },
    },
  },
});

test.each([
  ['shallow history resumes the child, at its start', 'late close shallow', 'two1'],
  ['deep history resumes the leaf', 'late close deep', 'two2'],
  ["before any visit it is the parent's initial", 'deep', 'one'],
  ['before any visit its own initial comes first', 'marked', 'two1'],
  ['after a visit its own initial no longer counts', 'fresh close marked', 'one'],
  ['the parent as a target ignores it', 'late close fresh', 'one'],
  ['the latest visit counts', 'late close fresh close deep', 'one'],
  ['it can be used again', 'late close deep close deep', 'two2'],
  ['a failed exit records nothing', 'late jam deep', 'one'],
])('%s', (_, messages, leaf) => {
  const { machine, send } = start(reader);
  for (const message of messages.split(' ')) send(message);
  expect(machine.snapshot.state).toBe(leaf);
});

test('it remembers states, not data, and is never active itself', () => {
  const { send } = start(reader);
  for (const message of ['late', 'scribble', 'close']) send(message);
  const { entered, snapshot } = send('deep');
  expect(entered).toEqual(['book', 'two', 'two2']);
  expect([snapshot?.data.two, snapshot?.matches('page')]).toEqual(['blank', false]);
});

test('each machine has its own', () => {
  const first = start(reader);
  for (const message of ['late', 'close', 'deep']) first.send(message);
  expect(start(reader).send('deep').entered).toEqual(['book', 'one']);
});

test.each([
  ['deep', ['x2', 'y2']],
  ['shallow', ['x1', 'y1']],
] as const)('%s history of a parallel state', (history, expected) => {
  const { send, leaves } = start(
    defineTree({
      states: {
        on: {
          parallel: true,
          on: { go: { to: ['x2', 'y2'] }, pause: 'off' },
          states: {
            back: { history },
            x: { states: { x1: {}, x2: {} } },
            y: { states: { y1: {}, y2: {} } },
          },
        },
        off: { on: { resume: 'back' } },
      },
    }),
  );
  for (const message of ['go', 'pause', 'resume']) send(message);
  expect(leaves()).toEqual(expected);
});

test('as an initial it makes every entry resume, and is not the default child', () => {
  const { send, leaves } = start(
    defineTree({
      states: {
        on: {
          initial: 'back',
          on: { flip: 'off' },
          states: { back: { history: 'shallow' }, low: { on: { up: 'high' } }, high: {} },
        },
        off: { on: { flip: 'on' } },
      },
    }),
  );
  expect(leaves()).toEqual(['low']);
  for (const message of ['up', 'flip', 'flip']) send(message);
  expect(leaves()).toEqual(['high']);
});

test('a move that re-enters the parent resumes where that same move left', () => {
  const { send } = start(
    defineTree({
      states: {
        form: {
          on: { reload: { to: 'back', reenter: 'form' } },
          states: { first: { on: { next: 'second' } }, second: {}, back: { history: 'shallow' } },
        },
      },
    }),
  );
  send('next');
  expect(send('reload').entered).toEqual(['form', 'second']);
});
