// Jobs whose cost must grow no faster than their size. Each prepares, and returns the work to time.
import assert from 'node:assert/strict';
import { createMachine, defineTree, nestedEach } from '@treestate/core';
import { createTestClock } from '@treestate/core/testing';
import { range } from '../support.js';
import { analysisJobs } from './analysis.js';

const STATES = [1000, 10_000];
const MESSAGES = [100_000, 1_000_000];
const next = { type: 'next' };

const statesOf = (count, state) => Object.fromEntries(range(count).map((i) => [`s${i}`, state(i)]));

const ring = (size) => ({
  states: statesOf(size, (i) => ({ on: { next: `s${(i + 1) % size}` } })),
});

/** Each region is three states. `typeOf` gives the message that toggles it. */
export const regions = (count, typeOf) => ({
  parallel: true,
  states: statesOf(count, (i) => ({
    states: {
      [`off${i}`]: { on: { [typeOf(i)]: `on${i}` } },
      [`on${i}`]: { on: { [typeOf(i)]: `off${i}` } },
    },
  })),
});

function sendMany(machine, count) {
  for (let i = 0; i < count; i++) machine.send(next);
}

const count = ({ update }) => update('root', (n) => n + 1);

export const jobs = {
  define: {
    title: 'Define a tree',
    sizes: STATES,
    prepare(size) {
      const definition = ring(size);
      return () => assert.equal(defineTree(definition).states.size, size + 1);
    },
  },
  tour: {
    title: 'Visit every state for the first time',
    sizes: STATES,
    prepare(size) {
      const machine = createMachine(defineTree(ring(size))).start();
      return () => {
        sendMany(machine, size - 1);
        assert.equal(machine.snapshot.state, `s${size - 1}`);
      };
    },
  },
  regions: {
    title: 'Move every region at once, for the first time',
    sizes: STATES,
    prepare(size) {
      const total = Math.floor(size / 3);
      const machine = createMachine(defineTree(regions(total, () => 'next'))).start();
      return () => assert.equal(machine.send(next).entered.length, total);
    },
  },
  queue: {
    title: 'Queue messages, then handle them',
    sizes: MESSAGES,
    prepare(size) {
      const machine = createMachine(defineTree({ data: 0, on: { next: count } }));
      return () => {
        sendMany(machine, size);
        assert.equal(machine.start().snapshot.data.root, size);
      };
    },
  },
  defer: {
    title: 'Defer messages, then replay them',
    sizes: MESSAGES,
    prepare(size) {
      const states = {
        closed: { on: { next: ({ defer }) => defer(), open: 'open' } },
        open: { on: { next: count } },
      };
      const machine = createMachine(defineTree({ data: 0, states })).start();
      return () => {
        sendMany(machine, size);
        machine.send('open');
        assert.equal(machine.snapshot.data.root, size);
      };
    },
  },
  siblings: {
    title: 'Step each child of one parent',
    sizes: STATES,
    prepare(size) {
      const inputs = { ...range(size) };
      const parent = defineTree({
        machine: nestedEach(defineTree(ring(2)), { each: () => inputs }),
      });
      const machine = createMachine(parent).start();
      machine.subscribe(() => {});
      return () => {
        for (const key in inputs) machine.child('root', key).send(next);
        assert.equal(machine.snapshot.children.root[size - 1].state, 's1');
      };
    },
  },
  alarms: {
    title: 'Set timers on a test clock, then fire them',
    sizes: [10_000, 100_000],
    prepare(size) {
      const clock = createTestClock();
      let fired = 0;
      return () => {
        for (let i = 0; i < size; i++) clock.setTimeout(() => fired++, i);
        clock.advance(size);
        assert.equal(fired, size);
      };
    },
  },
  ...analysisJobs,
};
