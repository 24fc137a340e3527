// Runs a machine round a loop of a task, an effect, a timer and a nested machine, each lap with data
// of its own. Prints the live heap after each tenth of the laps.
import assert from 'node:assert/strict';
import { createMachine, defineTree, nested } from '@treestate/core';
import { heapUsed, range } from '../support.js';

const laps = Number(process.argv[2]);
const payload = () => range(100);
const peaks = [];
let finished = 0;
let released = 0;

const child = defineTree({
  data: payload,
  states: { busy: { task: { run: async () => {}, onDone: 'over' } }, over: { final: true } },
});

function countLap() {
  if (++finished % (laps / 10) === 0) peaks.push(heapUsed());
}

function listen({ post }) {
  queueMicrotask(() => post('heard'));
  return () => released++;
}

const loop = defineTree({
  states: {
    loading: { task: { run: async () => payload(), onDone: 'listening' } },
    listening: { data: ({ input }) => input, effect: listen, on: { heard: 'waiting' } },
    waiting: { data: payload, after: { delay: 1, to: 'nesting' } },
    nesting: {
      machine: nested(child),
      onExit: countLap,
      onDone: [{ when: () => finished < laps - 1, to: 'loading' }, 'over'],
    },
    over: { final: true },
  },
});

/** A real timer takes a millisecond, which would be most of the run. */
const clock = {
  now: Date.now,
  setTimeout: (fire) => setImmediate(fire),
  clearTimeout: clearImmediate,
};

const began = performance.now();
const machine = createMachine(loop, { clock }).start();
await new Promise((resolve) => machine.subscribe(({ status }) => status === 'done' && resolve()));
assert.deepEqual([finished, released], [laps, laps]);
console.log(JSON.stringify({ peaks, seconds: (performance.now() - began) / 1000 }));
