// @vitest-environment jsdom
import { createMachine, nested, type Result, type Snapshot, waitFor } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { expect, it } from 'vitest';
import { track } from '../trees.js';
import { inspect } from './inspect.js';
import { looseTree } from './trees.js';

const jump = (to: string | string[]) => (ctx: { goTo(to: unknown): Result }) => ctx.goTo(to);
const to = (target: string | string[]) =>
  Object.defineProperty(jump(target), 'name', { value: '' });

type Input = string | number | { until: string };

/** The edges of the last step, after sending messages and waiting for each number of milliseconds or state. */
async function takenBy(config: object, ...inputs: Input[]): Promise<string[]> {
  const { trace } = inspect();
  const clock = createTestClock();
  const machine = createMachine(looseTree(config), { clock }).start();
  for (const input of inputs) {
    if (typeof input === 'number') await clock.advance(input);
    else if (typeof input === 'string') machine.send(input);
    else await waitFor(machine, (snapshot) => snapshot.matches(input.until));
  }
  const { charts, steps } = await trace();
  // Where a machine is nested, its steps and the message forwarded to it follow the owner's move.
  const hasNested = steps.some(({ machine }) => machine);
  return steps
    .findLast(({ machine, outcome }) => !hasNested || (!machine && outcome === 'handled'))!
    .taken.map((index) => charts[0]!.edges[index]!)
    .map(({ from, to, kind, label }) => `${from} → ${to}: ${label} (${kind})`);
}

const b = { states: { b1: {}, b2: {} } };
const never = () => new Promise(() => {});
const fail = () => Promise.reject(new Error('no'));
const isSounding = ({ snapshot }: { snapshot: Snapshot }) => snapshot.matches('sounding');

it.each<[string, object, Input[], string[]]>([
  [
    'the handler that took the message, not its ancestor',
    { on: { go: 'b' }, states: { a: { on: { go: 'b' } }, b } },
    ['go'],
    ['a → b: go (certain)'],
  ],
  [
    'the timer that fired',
    { states: { a: { after: [9, 5].map((delay) => ({ delay, to: 'b' })) }, b } },
    [5],
    ['a → b: after 5ms (certain)'],
  ],
  [
    'each automatic move',
    { states: { a: { on: { go: 'check' } }, check: { always: 'b' }, b } },
    ['go'],
    ['a → check: go (certain)', 'check → b: always (certain)'],
  ],
  [
    'a move to a history state',
    { states: { a: { on: { go: 'last' } }, c: { states: { c1: {}, last: { history: 'deep' } } } } },
    ['go'],
    ['a → last: go (certain)'],
  ],
  [
    'a move to the root',
    { states: { a: { on: { go: 'root' } } } },
    ['go'],
    ['a → root: go (certain)'],
  ],
  [
    "a function's move to a group, rather than to its initial state",
    { states: { a: { on: { go: to('b') } }, b } },
    ['go'],
    ['a → b: go (observed)'],
  ],
  [
    "a function's move to a state deep in a group",
    { states: { a: { on: { go: to('b2') } }, b } },
    ['go'],
    ['a → b2: go (observed)'],
  ],
  [
    "a wildcard function's move",
    { on: { '*': to('b') }, states: { a: {}, b } },
    ['anything'],
    ['root → b: * (observed)'],
  ],
  [
    'an automatic function after a declared move',
    { states: { a: { on: { go: 'check' } }, check: { always: to('b') }, b } },
    ['go'],
    ['a → check: go (certain)', 'check → b: always (observed)'],
  ],
  [
    "each region's own move",
    {
      parallel: true,
      states: {
        left: { states: { l1: { on: { go: to('l2') } }, l2: {} } },
        right: { states: { r1: { on: { go: to('r2') } }, r2: {} } },
      },
    },
    ['go'],
    ['l1 → l2: go (observed)', 'r1 → r2: go (observed)'],
  ],
  [
    'a declared target, with no second edge',
    { states: { a: { on: { go: { handle: to('b'), targets: ['a', 'b'] } } }, b } },
    ['go'],
    ['a → b: go (possible)'],
  ],
  [
    'the alternative whose guard passed',
    {
      states: {
        a: {
          on: {
            go: [false, true].map((passes) => ({
              when: () => passes,
              to: 'b',
              label: `${passes}`,
            })),
          },
        },
        b,
      },
    },
    ['go'],
    ['a → b: go […] / true (certain)'],
  ],
  [
    'the longest prefix that took the message',
    { states: { a: { on: { '*': 'b', 'key.*': 'b', 'key.down.*': 'b', 'key.up.*': 'b' } }, b } },
    ['key.down.shift'],
    ['a → b: key.down.* (certain)'],
  ],
  [
    'no prefix for the type that is the prefix itself',
    { states: { a: { on: { 'key.*': 'b', '*': 'b' } }, b } },
    ['key'],
    ['a → b: * (certain)'],
  ],
  [
    "a task's onDone, among those of a list",
    { states: { a: { task: [never, async () => 1].map((run) => ({ run, onDone: 'b' })) }, b } },
    [{ until: 'b' }],
    ['a → b: task 2 onDone (certain)'],
  ],
  [
    "a task's onError, among those of a list",
    {
      states: { a: { task: [never, fail].map((run) => ({ run, onError: 'b' })), onError: 'b' }, b },
    },
    [{ until: 'b' }],
    ['a → b: task 2 onError (certain)'],
  ],
  [
    "a function's move, among the tasks of a list",
    { states: { a: { task: [never, to('b')] }, b } },
    [{ until: 'b' }],
    ['a → b: task 2 (observed)'],
  ],
  [
    "a move that follows a child's snapshot",
    { states: { a: { machine: nested(track), onSnapshot: { when: isSounding, to: 'b' } }, b } },
    ['buffered'],
    ['a → b: onSnapshot [isSounding] (certain)'],
  ],
  [
    'an always that goes to an ancestor',
    { states: { b: { states: { b1: { on: { go: 'b2' } }, b2: { always: 'b' } } } } },
    ['go'],
    ['b1 → b2: go (certain)', 'b2 → b: always (certain)'],
  ],
  ['nothing for a function that stays', { states: { a: { on: { go: () => {} } } } }, ['go'], []],
])('finds %s', async (_, config, inputs, expected) => {
  expect(await takenBy(config, ...inputs)).toEqual(expected);
});

it('adds each observed edge once, and only so many', async () => {
  const { trace } = inspect();
  const names = Array.from({ length: 30 }, (_, i) => `s${i}`);
  const go = (ctx: { goTo(to: string): Result; message: { to: string } }) =>
    ctx.goTo(ctx.message.to);
  const states = Object.fromEntries(names.map((name) => [name, { on: { go } }]));
  const { send } = createMachine(looseTree({ states })).start();
  const visit = (...path: string[]) => path.forEach((to) => send({ type: 'go', to } as never));

  visit('s1', 's0', 's1', 's0');
  expect((await trace()).charts[0]!.edges).toHaveLength(2);
  for (const from of names) for (const to of names) visit(from, to);
  expect((await trace()).charts[0]!.edges).toHaveLength(200);
});
