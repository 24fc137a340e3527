import { defineTree, type Handler } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { createLog, defineUnchecked, start } from '../support/harness.js';

/** A player with three regions, in which the named states have these handlers for `go`. */
function player(handlers: Record<string, Handler>) {
  const state = (name: string, fields?: object) => ({
    [name]: { on: { go: handlers[name] ?? [] }, ...fields },
  });
  const region = (name: string, first: string, second: string) =>
    state(name, { states: { ...state(first), ...state(second) } });
  const regions = {
    ...region('sound', 'loud', 'muted'),
    ...region('view', 'small', 'full'),
    ...region('tape', 'still', 'rolling'),
  };
  return start(
    defineUnchecked({
      states: { ...state('on', { parallel: true, states: regions }), off: {}, broken: {} },
    }),
  );
}

test('all regions are active, in definition order', () => {
  expect(player({}).machine.snapshot).toMatchObject({
    state: 'loud',
    active: ['root', 'on', 'sound', 'loud', 'view', 'small', 'tape', 'still'],
  });
});

describe('for one message', () => {
  test.each<[string, Record<string, Handler>, string, string]>([
    ['regions move together', { loud: 'muted', still: 'rolling' }, 'still loud', 'muted rolling'],
    [
      'a region is asked though a sibling took it',
      { loud: 'muted', view: 'full' },
      'small loud',
      'muted full',
    ],
    [
      'an ancestor is not asked if any region took it',
      { on: 'off', small: 'full' },
      'small',
      'full',
    ],
    ["a parallel state's move into a region spares the others", { on: 'full' }, 'small', 'full'],
    ['a region that is the target restarts alone', { on: 'view' }, 'small view', 'view small'],
    ['a region may move another', { loud: 'rolling' }, 'still', 'rolling'],
    [
      'one move may have several targets',
      { on: { to: ['rolling', 'muted'] } },
      'still loud',
      'muted rolling',
    ],
    [
      'the first of two moves in one region wins',
      { loud: 'full', still: 'small' },
      'small',
      'full',
    ],
    [
      'a move that would exit what an earlier one exits is dropped',
      { loud: 'muted', small: 'off' },
      'loud',
      'muted',
    ],
    [
      'the first to leave wins',
      { small: 'off', still: 'broken' },
      'still tape small view loud sound on',
      'off',
    ],
  ])('%s', (_, handlers, exited, entered) => {
    const outcome = player(handlers).send('go');
    expect([outcome.exited?.join(' '), outcome.entered?.join(' ')]).toEqual([exited, entered]);
  });

  test('a state that an earlier move exits is not asked', () => {
    const log = createLog();
    player({ loud: 'full', small: log.note('small'), still: log.note('still') }).send('go');
    expect(log.take()).toEqual(['still']);
  });

  test('a shared ancestor is asked once, after all that are below it', () => {
    const log = createLog();
    const names = ['loud', 'sound', 'small', 'view', 'still', 'tape', 'on'];
    const decline =
      (name: string): Handler =>
      (ctx) => (log.add(name), ctx.unhandled());
    player(Object.fromEntries(names.map((name) => [name, decline(name)]))).send('go');
    expect(log.take()).toEqual(names);
  });

  test('every guard sees the states from before the moves', () => {
    const { send } = player({
      loud: 'muted',
      small: { when: ({ matches }) => matches('loud'), to: 'full' },
    });
    expect(send('go')).toMatchObject({ handledBy: 'loud', entered: ['muted', 'full'] });
  });

  test('a refusal in one region counts only if no other takes it', () => {
    const shy = { when: () => false };
    expect(player({ loud: shy }).send('go').status).toBe('refused');
    expect(player({ loud: shy, still: {} }).send('go')).toMatchObject({
      status: 'handled',
      handledBy: 'still',
    });
  });

  test('an async handler in one region holds back the moves of all', async () => {
    const { machine, leaves } = player({
      loud: 'muted',
      small: async ({ goTo }) => goTo('full'),
      still: 'rolling',
    });
    const outcome = machine.sendAsync('go');
    expect(leaves()).toEqual(['loud', 'small', 'still']);
    expect((await outcome).entered).toEqual(['muted', 'full', 'rolling']);
  });
});

test('entering one region from outside starts the others at their defaults', () => {
  const tree = defineTree({
    states: {
      off: { on: { go: 'y2' } },
      on: {
        parallel: true,
        states: {
          x: { initial: 'x2', states: { x1: {}, x2: {} } },
          y: { states: { y1: {}, y2: {} } },
        },
      },
    },
  });
  expect(start(tree).send('go').entered).toEqual(['on', 'x', 'x2', 'y', 'y2']);
});

test('regions that a move does not target keep their states, data and timers', () => {
  const { machine, send, clock, leaves } = start(
    defineTree({
      parallel: true,
      on: { reset: 'x' },
      states: {
        x: {},
        y: {
          states: {
            y1: { on: { go: 'y2' } },
            y2: { data: () => ({}), after: { delay: 10, to: 'y3' } },
            y3: {},
          },
        },
      },
    }),
  );
  const data = send('go').snapshot?.data.y2;
  clock.advance(6);
  send('reset');
  expect(machine.snapshot.data.y2).toBe(data);
  clock.advance(4);
  expect(leaves()).toEqual(['x', 'y3']);
});

test("each region's move carries its own input, and a dropped move's is discarded", () => {
  const { send } = start(
    defineTree({
      parallel: true,
      states: {
        x: {
          states: {
            x1: { on: { go: { to: 'x2', input: () => 'for x' } } },
            x2: { data: ({ input }) => input },
          },
        },
        y: {
          states: {
            y1: { on: { go: { to: 'y2', input: () => 'for y' } } },
            y2: { data: ({ input }) => input },
          },
        },
        z: { on: { go: { to: 'x2', input: () => 'dropped' } } },
      },
    }),
  );
  expect(send('go').snapshot?.data).toEqual({ x2: 'for x', y2: 'for y' });
});

test("restarts untargeted regions at a parallel root's initial, on a move that re-enters from it", () => {
  const { send, leaves } = start(
    defineTree({
      parallel: true,
      initial: 'y',
      states: {
        a: { on: { go: { to: 'a', reenter: 'root' } } },
        b: { states: { x: {}, y: {} } },
      },
    }),
  );
  expect(send('go').exited).toContain('y');
  expect(leaves()).toEqual(['a', 'y']);
});
