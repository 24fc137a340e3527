import { defineTree, type Handler } from '@treestate/core';
import { describe, expect, test } from 'vitest';
import { createLog, defineUnchecked, start } from '../support/harness.js';

describe('from the hall, on the ground floor of the house, a move', () => {
  const house = (go: Handler) =>
    defineUnchecked({
      initial: 'hall',
      states: {
        house: {
          states: {
            ground: { states: { porch: {}, hall: { on: { go } } } },
            upstairs: { states: { landing: {}, attic: {} } },
          },
        },
        garden: {},
      },
    });

  const moves: [{ to: string; reenter?: boolean | string }, exited: string, entered: string][] = [
    [{ to: 'porch' }, 'hall', 'porch'],
    [{ to: 'attic' }, 'hall ground', 'upstairs attic'],
    [{ to: 'upstairs' }, 'hall ground', 'upstairs landing'],
    [{ to: 'garden' }, 'hall ground house', 'garden'],
    [{ to: 'hall' }, 'hall', 'hall'],
    [{ to: 'hall', reenter: true }, 'hall', 'hall'],
    [{ to: 'hall', reenter: false }, '', ''],
    [{ to: 'ground' }, 'hall ground', 'ground porch'],
    [{ to: 'ground', reenter: false }, 'hall', 'porch'],
    [{ to: 'attic', reenter: false }, 'hall ground', 'upstairs attic'],
    [{ to: 'porch', reenter: 'ground' }, 'hall ground', 'ground porch'],
    [{ to: 'attic', reenter: 'house' }, 'hall ground house', 'house upstairs attic'],
    [{ to: 'attic', reenter: 'upstairs' }, 'hall ground', 'upstairs attic'],
    [{ to: 'porch', reenter: 'root' }, 'hall ground house', 'house ground porch'],
    [{ to: 'root' }, 'hall ground house', 'house ground hall'],
  ];

  test.each(moves)('%o exits [%s] and enters [%s]', ({ to, reenter }, exited, entered) => {
    const forms: Handler[] = [{ to, reenter }, ({ goTo }) => goTo(to, { reenter })];
    for (const form of forms) {
      const outcome = start(house(form)).send('go');
      expect(outcome.status).toBe('handled');
      expect(outcome.exited?.join(' ') ?? '').toBe(exited);
      expect(outcome.entered?.join(' ') ?? '').toBe(entered);
    }
  });
});

test('a step runs its parts in order', () => {
  const log = createLog();
  const say =
    <const T>(line: string, value: T) =>
    () => (log.add(line), value);
  const { machine, send } = start(
    defineTree({
      onTransition: log.note('onTransition'),
      states: {
        a: {
          ...log.hooks('a'),
          effect: log.resource('a'),
          states: {
            a1: {
              ...log.hooks('a1'),
              effect: log.resource('a1'),
              on: {
                go: {
                  when: say('guard', true),
                  run: log.note('run'),
                  input: say('input', 1),
                  to: 'b',
                },
              },
            },
          },
        },
        b: {
          ...log.hooks('b'),
          data: say('data b', 0),
          initial: say('initial b', 'b1'),
          effect: log.resource('b'),
          states: {
            b1: {
              ...log.hooks('b1'),
              data: say('data b1', 0),
              always: { when: say('always', true), to: 'b2' },
            },
            b2: { ...log.hooks('b2'), effect: log.resource('b2') },
          },
        },
      },
    }),
  );
  machine.subscribe(log.note('listener'));
  log.take();
  send('go');
  expect(log.take()).toEqual([
    ...['guard', 'run', 'input', 'exit a1', 'exit a'],
    ...['data b', 'initial b', 'data b1', 'enter b', 'enter b1'],
    ...['always', 'exit b1', 'enter b2', 'onTransition'],
    ...['close a1', 'close a', 'open b', 'open b2', 'listener'],
  ]);
});

test('the snapshot changes only at the commit', () => {
  const seen: string[] = [];
  const look = (): void => void seen.push(machine.snapshot.state);
  const { machine, send } = start(
    defineTree({
      states: {
        a: { onExit: look, effect: () => look, on: { go: 'b' } },
        b: { onEnter: look, effect: look },
      },
    }),
  );
  send('go');
  expect(seen).toEqual(['a', 'a', 'b', 'b']);
});

describe('an active state', () => {
  function visited() {
    const rig = start(
      defineTree<{ data: { open: number } }>()({
        states: {
          open: {
            data: 0,
            after: { delay: 100, to: 'closed' },
            on: {
              count: ({ update }) => update('open', (n) => n + 1),
              child: 'second',
              keep: { to: 'open', reenter: false },
              again: 'open',
            },
            states: { first: {}, second: {} },
          },
          closed: {},
        },
      }),
    );
    rig.send('count');
    rig.clock.advance(60);
    return rig;
  }

  test.each(['child', 'keep'])('keeps its data and timers through the move "%s"', (message) => {
    const { machine, send, clock } = visited();
    send(message);
    expect(machine.snapshot.data.open).toBe(1);
    clock.advance(40);
    expect(machine.snapshot.state).toBe('closed');
  });

  test('starts afresh when it is the target', () => {
    const { machine, send, clock } = visited();
    send('again');
    clock.advance(99);
    expect(machine.snapshot.data.open).toBe(0);
    clock.advance(1);
    expect(machine.snapshot.state).toBe('closed');
  });
});

describe('onTransition', () => {
  test('sees the whole of a step that moved, and its updates commit with it', () => {
    const calls: unknown[] = [];
    const { machine, send } = start(
      defineTree<{ data: { root: number; c: string } }>()({
        data: 0,
        onTransition: ({ previous, exited, entered, data, update }) => {
          calls.push([previous.state, exited, entered, data.c]);
          update('root', (moves) => moves + 1);
        },
        states: { a: { on: { go: 'b', stay: {} } }, b: { always: 'c' }, c: { data: 'new' } },
      }),
    );
    const moves = machine.snapshot.data.root;
    calls.length = 0;
    send('stay');
    expect(send('go').snapshot?.data.root).toBe(moves + 1);
    expect(calls).toEqual([['a', ['a', 'b'], ['b', 'c'], 'new']]);
  });
});
