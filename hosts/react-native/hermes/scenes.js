import * as core from '@treestate/core';
import { stateKey, TreeBuilder } from '@treestate/core/builder';
import { defineLifecycle } from '@treestate/core/lifecycle';
import { load, persist, save, saved } from '@treestate/core/persist';
import { createTestClock, explore } from '@treestate/core/testing';
import { createLogger } from '@treestate/devtools';
import { useMachine } from '@treestate/react';
import { createElement, useEffect } from 'react';
import { create } from 'react-test-renderer';
import { lamp } from '../lamp';

const { createMachine, defineTree, nestedEach, waitFor } = core;

const errorOf = async (work) => {
  try {
    await work();
  } catch (error) {
    return error;
  }
};

export async function timersAndTasks() {
  const tree = defineTree({
    states: {
      waiting: { after: { delay: 1, to: 'loading' } },
      loading: { task: async ({ goTo }) => goTo('ready', { input: await 7 }) },
      ready: { data: ({ input }) => input },
    },
  });
  const snapshot = await waitFor(createMachine(tree).start(), (now) => now.matches('ready'));
  return snapshot.data.ready;
}

export async function signals() {
  let given;
  const task = ({ signal }) => new Promise(() => (given = signal));
  const tree = defineTree({ states: { busy: { task, on: { cancel: 'idle' } }, idle: {} } });
  const machine = createMachine(tree).start();
  const controller = new AbortController();
  const waiting = errorOf(() => waitFor(machine, () => false, { signal: controller.signal }));
  machine.send('cancel');
  controller.abort();
  return [given.aborted, (await waiting).name];
}

export async function errors() {
  const error = await errorOf(() => defineTree({ states: { dark: { on: { press: 'drak' } } } }));
  return [error instanceof core.TreeStateError, error.code, error.message.includes('"dark"')];
}

export function nestedMachines() {
  const tree = defineTree({
    states: { on: { machine: nestedEach(lamp, { each: () => ({ a: 1, b: 2 }) }) } },
  });
  const machine = createMachine(tree, { clock: createTestClock() }).start();
  machine.child('on', 'b').send('press');
  return Object.entries(machine.snapshot.children.on).map(([key, { state }]) => `${key} ${state}`);
}

export async function iteration() {
  const machine = createMachine(defineTree({ data: 1 })).start();
  const seen = [];
  for await (const value of machine.data('root')) {
    seen.push(value);
    if (value === 2) break;
    machine.data('root').update(() => 2);
  }
  return seen;
}

export function saves() {
  const data = {
    tags: new Set(['é']),
    byId: new Map([[1, new Date(5)]]),
    error: new TypeError('no'),
  };
  const tree = defineTree({ data: () => data });
  const { tags, byId, error } = load(tree, save(createMachine(tree).start())).data.root;
  return [[...tags], byId.get(1).getTime(), `${error}`];
}

export async function storage() {
  const texts = new Map();
  const storage = {
    getItem: async (key) => texts.get(key) ?? null,
    setItem: async (key, text) => void texts.set(key, text),
    removeItem: async (key) => void texts.delete(key),
  };
  const options = { ...persist(lamp, { key: 'lamp', storage }), clock: createTestClock() };
  const first = createMachine(lamp, options).start();
  await first.sendAsync('press');
  await saved(first);
  const second = createMachine(lamp, options).start();
  return (await waitFor(second, (now) => now.matches('lit'))).state;
}

export async function exploration() {
  const states = { loading: { task: async ({ goTo }) => goTo('ready') }, ready: {} };
  const tree = defineTree({ data: () => new (class Cart {})(), states });
  return Object.keys((await explore(tree, { messages: [] })).paths);
}

export function builder() {
  const [off, on] = [stateKey('off'), stateKey('on')];
  const tree = new TreeBuilder({ initial: off });
  tree.state(off, (state) => state.onMessage('press', (message) => message.goTo(on)));
  tree.state(on);
  return createMachine(tree.build()).start().send('press').entered;
}

export async function lifecycle() {
  const job = { status: 'created' };
  const events = { start: { from: 'created' } };
  const jobs = defineLifecycle()({ field: 'status', states: ['created', 'started'], events });
  await jobs.bind(job).events.start();
  return job.status;
}

export function logger() {
  const lines = [];
  const observers = [createLogger({ write: (line) => lines.push(line) })];
  createMachine(lamp, { observers, clock: createTestClock() }).start().send('press');
  return lines.some((line) => /press.+lit/.test(line));
}

export function hooks() {
  return new Promise((resolve) => {
    function Lamp() {
      const [snapshot, send] = useMachine(lamp, { clock: createTestClock() });
      useEffect(() => void send('press'), [send]);
      if (snapshot.matches('lit')) resolve(snapshot.state);
      return null;
    }
    create(createElement(Lamp));
  });
}

export const oneCopy = () => require('@treestate/core').createMachine === createMachine;
