import { createMachine as start } from '@treestate/core';
import { expect, onTestFinished, test } from 'vitest';
import { createActor, createMachine, fromPromise, sendParent, SimulatedClock } from 'xstate';
import { Recorder } from '../../src/inspector/record/recorder.js';
import { Store } from '../../src/inspector/ui/store.js';
import { hintFor, summaryOf } from '../../src/inspector/ui/verdicts.js';
import { ActorRecorder } from '../../src/xstate/record/actor-recorder.js';
import { looseTree } from '../inspector/trees.js';

const fail = (): never => {
  throw new Error('Out of order');
};
const endless = fromPromise(() => new Promise(() => {}));

/** What the panel would show of the actors that `run` starts. */
function panel() {
  const [store, recorder, clock] = [new Store(100), new ActorRecorder(), new SimulatedClock()];
  store.model.add(recorder);
  const run = (config: object) => {
    const inspect = (event: unknown) => recorder.hear(event as never);
    const actor = createActor(createMachine(config), { clock, inspect });
    actor.subscribe({ error() {} });
    onTestFinished(() => void actor.stop());
    return actor.start();
  };
  const step = (title: string) => {
    store.refresh();
    return store.roots.at(-1)!.history.items.findLast((it) => it.title === title)!;
  };
  const said = (title: string) => summaryOf(step(title)).flat().join('');
  const work = (title: string, list: 'started' | 'cancelled') =>
    step(title).why![list]?.map(({ kind, label, state }) => `${kind} ${label} in ${state}`);
  return { store, clock, run, step, said, work };
}

test('an event that nobody took is unknown, misspelt or for another state', () => {
  const { run, said, step } = panel();
  const actor = run({ initial: 'a', states: { a: {}, b: { on: { submit: 'a' } } } });
  for (const type of ['zebra', 'sumbit', 'submit']) actor.send({ type });
  expect(said('zebra')).toBe('No state knows this message.');
  expect(hintFor(step('zebra'))).toBe('no state knows it');
  expect(said('sumbit')).toBe('No state knows this message. Did you mean submit?');
  expect(said('submit')).toBe('No active state took it. It is handled in b.');
});

test('an error is said to have ended the actor', () => {
  const { run, said } = panel();
  const ended = 'Something threw, and the actor ended with the status error.';
  run({ on: { go: { actions: fail } } }).send({ type: 'go' });
  expect(said('go')).toBe(ended);
  run({ entry: fail });
  expect(said('stop (error)')).toBe(ended);

  const src = createMachine({ id: 'kid', on: { go: { actions: fail } } });
  const { children } = run({ invoke: { id: 'kid', src } }).getSnapshot();
  children.kid!.send({ type: 'go' });
  expect(said('kid onError')).toBe(
    'Its child kid failed, and this actor too ended with the status error.',
  );
});

test('the panel stays on an actor that an error ended, and leaves one that was stopped', () => {
  const { run, store } = panel();
  const shown = () => (store.refresh(), store.run!.name);
  const first = run({ id: 'first' });
  const second = run({ id: 'second', on: { go: { actions: fail } } });
  run({ id: 'third' });
  expect(shown()).toBe('first');
  first.stop();
  expect(shown()).toBe('second');
  second.send({ type: 'go' });
  expect(shown()).toBe('second');
});

test('a step lists what it started and cancelled, and not what ended by itself', async () => {
  const { run, clock, work, said } = panel();
  const actor = run({
    initial: 'idle',
    states: {
      idle: { on: { load: 'loading' } },
      loading: {
        invoke: [
          { id: 'fetch', src: endless },
          { id: 'quick', src: fromPromise(async () => {}) },
        ],
        after: { 5000: 'idle' },
        on: { cancel: 'idle' },
      },
    },
  });
  const [fetch, quick] = ['task fetch in loading', 'task quick in loading'];
  const timer = 'timer after 5s in loading';
  actor.send({ type: 'load' });
  expect(work('load', 'started')).toEqual([fetch, quick, timer]);
  await new Promise((resolve) => setImmediate(resolve));
  actor.send({ type: 'cancel' });
  expect(work('cancel', 'cancelled')).toEqual([fetch, timer]);
  expect(said('cancel')).toBe('It aborted the task fetch.');

  actor.send({ type: 'load' });
  clock.increment(5000);
  expect(work('after 5s', 'cancelled')).toEqual([fetch, quick]);
});

test.each(['leave', 'ask'])("a child machine's work is cancelled with it, on %s", (type) => {
  const { run, work } = panel();
  const src = createMachine({
    id: 'kid',
    invoke: { id: 'fetch', src: endless },
    on: { ask: { actions: sendParent({ type: 'leave' }) } },
  });
  const states = { a: { invoke: { id: 'kid', src }, on: { leave: 'b' } }, b: {} };
  const actor = run({ initial: 'a', states });
  (type === 'ask' ? actor.getSnapshot().children.kid! : actor).send({ type });
  expect(work('leave', 'cancelled')).toEqual(['machine kid in a', 'task fetch in root']);
});

test("a tree's handler function that throws goes by its message", () => {
  const { store, said } = panel();
  const recorder = new Recorder(100);
  onTestFinished(() => recorder.stop());
  store.model.add(recorder);
  const tree = looseTree({ states: { cart: { on: { boom: fail } } } });
  start(tree, { onError() {} })
    .start()
    .send('boom');
  expect(said('boom')).toBe('The boom handler in cart threw, and the step was rolled back.');
});
