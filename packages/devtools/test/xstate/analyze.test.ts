import { analyze } from '@treestate/devtools';
import { fromXState } from '@treestate/devtools/xstate';
import { describe, expect, test } from 'vitest';
import {
  and,
  type AnyStateMachine,
  createActor,
  createMachine,
  fromPromise,
  not,
  raise,
  setup,
  spawnChild,
} from 'xstate';
import { payment, shop } from './machines.js';

const analysisOf = (machine: AnyStateMachine) => analyze(fromXState(machine));
const problemsOf = (config: object): string[] =>
  analysisOf(createMachine(config)).problems.map(({ kind, state }) => `${kind}: ${state}`);

const guard = (): boolean => true;
const end = { type: 'final' };
/** A machine whose first state is `a`. */
const flat = (states: object, more?: object): object => ({ initial: 'a', states, ...more });

test('a sound machine has nothing to report', () => {
  expect(analysisOf(payment)).toEqual({ problems: [], unknowns: [] });
});

test('a finding names its state by its path', () => {
  const part = flat({ a: { on: { go: '#end' } }, lost: {} });
  const machine = createMachine(flat({ a: part, end: { id: 'end', ...end } }));
  expect(analysisOf(machine).problems).toEqual([
    {
      kind: 'unreachable',
      state: 'a.lost',
      within: [],
      message: '"a.lost" cannot be reached. Add a transition to it, or remove it.',
    },
  ]);
});

describe('unreachable states', () => {
  const pair = flat({ a: { on: { go: 'b' } }, b: { on: { go: 'a' } } });
  const skipped = flat({ a: {}, b: { on: { stay: { actions: () => {} } } } });
  const regions = (more?: object): object => ({
    type: 'parallel',
    states: { x: skipped, y: { ...pair, ...more } },
  });

  test('an initial state that every way in passes over is one', () => {
    const config = flat({ a: { on: { go: 'p.x.b' } }, p: regions() });
    expect(problemsOf(config)).toEqual(['unreachable: p.x.a']);
  });

  test('a move between regions starts the others again', () => {
    const y = { on: { again: { target: '.', reenter: true } } };
    const config = flat({ a: { on: { go: 'p.x.b' } }, p: regions(y) });
    expect(problemsOf(config)).toEqual(['dead-end: p.x.a']);
  });

  test('history leads to its target, and shallow history to the start of a child', () => {
    const withHistory = (history: string): object =>
      flat({
        a: { on: { go: 'p.h' } },
        p: flat({ a: skipped, h: { type: 'history', history, target: 'a.b' } }, { on: { x: 'a' } }),
      });
    expect(problemsOf(withHistory('deep'))).toEqual(['unreachable: p.a.a']);
    expect(problemsOf(withHistory('shallow'))).toEqual([]);
  });

  test('a route is a way in', () => {
    expect(problemsOf(flat({ a: {}, b: { id: 'b', route: {}, ...end } }))).toEqual([]);
  });
});

describe('transitions that never run', () => {
  const toB = (a: object): string[] =>
    problemsOf(flat({ a: { ...a, after: { 1: 'c' } }, b: end, c: end }));
  const dead = ['shadowed: a', 'unreachable: b'];

  test('after one with no guard', () => {
    expect(toB({ on: { go: [{ target: 'c' }, { target: 'b' }] } })).toEqual(dead);
    expect(toB({ on: { go: [{ target: 'c', guard }, { target: 'b' }] } })).toEqual([]);
  });

  test('after an always that changes nothing, unlike in Treestate', () => {
    expect(toB({ always: [{}, { target: 'b' }] })).toEqual(dead);
  });

  test('where every child takes or forbids the event', () => {
    const parent = (on: object) => flat({ a: { on } }, { on: { 'key.up': 'b' } });
    expect(toB(parent({ 'key.up': undefined }))).toEqual(dead);
    expect(toB(parent({ 'key.*': {} }))).toEqual(dead);
    expect(toB(parent({ 'key.up.*': {} }))).toEqual(dead);
    expect(toB(parent({ 'key.*': { guard } }))).toEqual([]);
  });

  test("where a child's wildcard swallows the parent's delay", () => {
    expect(toB(flat({ a: { on: { '*': {} } } }))).toContain('shadowed: a');
  });

  test('in a state that always leaves at once', () => {
    const config = flat({ a: { always: 'c', on: { go: 'b' } }, b: end, c: end });
    expect(problemsOf(config)).toEqual(dead);
  });

  test('onDone of a state that cannot complete', () => {
    expect(toB(flat({ a: {} }, { onDone: 'b' }))).toEqual(dead);
    expect(toB(flat({ a: end }, { onDone: 'b' }))).toEqual([]);
    const misplaced = flat({ a: { invoke: { src: fromPromise(async () => {}) }, onDone: 'a' } });
    expect(analysisOf(createMachine(misplaced)).problems[0]!.message).toContain('in its invoke');
  });
});

describe('dead ends', () => {
  const endingIn = (b: object, more?: object): string[] =>
    problemsOf(flat({ a: { on: { go: 'b' } }, b }, more));

  test('a state that nothing leaves is one', () => {
    expect(endingIn({})).toEqual(['dead-end: b']);
    expect(endingIn({ on: { again: 'b' } })).toEqual(['dead-end: b']);
    expect(endingIn({ on: { reset: undefined } }, { on: { reset: '.a' } })).toEqual([
      'dead-end: b',
    ]);
    expect(endingIn(flat({ a: end }))).toEqual(['dead-end: b.a']);
  });

  test('unless it is final, works, is left by an ancestor or is allowed', () => {
    expect(endingIn(end)).toEqual([]);
    expect(endingIn({ invoke: { src: payment } })).toEqual([]);
    expect(endingIn({ on: { tick: { actions: () => {} } } })).toEqual([]);
    expect(endingIn({}, { on: { reset: '.a' } })).toEqual([]);
    expect(endingIn({}, { meta: { allow: ['dead-end'] } })).toEqual([]);
  });
});

test('invoked and spawned machines are checked, each once', () => {
  const faulty = () => createMachine(flat({ a: {}, lost: {} }));
  const [invoked, spawned] = [faulty(), faulty()];
  const machine = setup({ actors: { invoked, spawned } }).createMachine({
    initial: 'a',
    states: {
      a: { invoke: { src: 'invoked' }, on: { go: 'b' } },
      b: { invoke: { src: invoked }, entry: spawnChild('spawned') },
    },
  });
  expect(analysisOf(machine).problems.map(({ within, state }) => [...within, state])).toEqual([
    ['a', 'lost'],
    ['b', 'lost'],
  ]);
});

test('a machine that only a function spawns is checked', () => {
  const child = createMachine(flat({ a: {}, lost: {} }));
  const machine = setup({ actors: { child } }).createMachine({
    context: ({ spawn }) => ({ child: spawn('child') }),
  });
  expect(analysisOf(machine).problems).toMatchObject([{ within: ['root'], state: 'lost' }]);
});

describe('names that nothing implements', () => {
  const machine = createMachine(
    {
      entry: ['sav', 'sav', raise({ type: 'x' }, { delay: 'soon' as never }), spawnChild('worker')],
      invoke: { src: 'load', onError: { actions: { type: 'toString' } } },
      after: { later: { guard: 'both' } },
    },
    { actions: { save: () => {} }, guards: { both: and(['one', not('both')]) } },
  );
  const namesIn = (machine: AnyStateMachine): unknown[] =>
    analysisOf(machine).unknowns.map(({ message }) => /the (\w+ ".*?")/.exec(message)![1]);

  test('are unknowns, each once', () => {
    expect(namesIn(machine)).toEqual([
      'action "sav"',
      'delay "soon"',
      'actor "worker"',
      'actor "load"',
      'action "toString"',
      'delay "later"',
      'guard "one"',
    ]);
    expect(analysisOf(machine)).toMatchObject({ problems: [] });
    expect(analysisOf(machine).unknowns[0]).toEqual({
      kind: 'unimplemented',
      state: 'root',
      within: [],
      uses: { kind: 'action', name: 'sav' },
      message:
        '"root" uses the action "sav", which no setup or provide in sight implements. Did you mean "save"?',
    });
  });

  test('are settled by setup or provide', () => {
    expect(analysisOf(shop).unknowns).toEqual([]);
    expect(namesIn(machine.provide({ delays: { soon: 0, later: 1 } })).join()).not.toMatch('delay');
  });
});

test('a chain of 3,000 states does not overflow the stack', () => {
  const states = Array.from({ length: 3000 }, (_, at) => [`s${at}`, { on: { go: `s${at + 1}` } }]);
  const config = { initial: 's0', states: { ...Object.fromEntries(states), s3000: {} } };
  expect(problemsOf(config)).toEqual(['dead-end: s3000']);
}, 60_000);

test('the state that XState shows after a parallel state moves to its own history is reached', () => {
  const regions = { x: { on: { back: 'h' } }, y: {}, h: { type: 'history' } };
  const group = flat({ a: { on: { out: '#a' } }, p: { type: 'parallel', states: regions } });
  const config = flat({ a: { id: 'a', on: { go: 'group.p' } }, group });
  const actor = createActor(createMachine(config)).start();
  for (const type of ['go', 'back']) actor.send({ type });
  expect(actor.getSnapshot().value).toEqual({ group: 'a' });
  expect(problemsOf(config)).toEqual([]);
});
