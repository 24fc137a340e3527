// Measures one workload for one library, and prints the figure: node measure.js <library> <workload>
import assert from 'node:assert/strict';
import { heapUsed, median } from '../support.js';
import { workloads } from './workloads.js';

const WARM_UP_MS = 200;
const BATCH_MS = 20;
const BATCHES = 15;
const IDLE_MACHINES = 20_000;

const [libraryName, workload] = process.argv.slice(2);
const library = await import(`./libraries/${libraryName}.js`);
const tally = { heard: 0, hooks: 0, listener: () => void tally.heard++ };

/** Nanoseconds a step. */
function time() {
  const { step, read } = library[workload](tally);
  // Results are kept where the optimiser must assume that they are used.
  const results = Array(16).fill(undefined);
  let steps = 0;
  const batch = (size) => {
    const began = performance.now();
    for (let i = 0; i < size; i++) results[i & 15] = step();
    steps += size;
    return performance.now() - began;
  };

  tally.heard = tally.hooks = 0;
  let size = 100;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const ms = batch(size);
    spent += ms;
    if (ms < BATCH_MS) size *= 2;
  }
  const samples = Array.from({ length: BATCHES }, () => (batch(size) * 1e6) / size);

  // An odd count tells a machine that toggled from one that stood still.
  batch(1);
  assert.deepEqual({ at: read(results[0]), hooks: tally.hooks }, workloads[workload].expect(steps));
  if (workload !== 'create') assert.equal(tally.heard, steps);
  return median(samples);
}

/** Bytes that a started machine with one subscriber keeps alive. */
function weigh() {
  const { step, read } = library.create(tally);
  const machines = Array(IDLE_MACHINES).fill(step());
  const before = heapUsed();
  for (let i = 0; i < IDLE_MACHINES; i++) machines[i] = step();
  const bytes = (heapUsed() - before) / IDLE_MACHINES;
  assert.ok(machines.every((machine) => read(machine) === 'off'));
  return bytes;
}

const runnable = workload === 'memory' || workload in library;
console.log(JSON.stringify(!runnable ? null : workload === 'memory' ? weigh() : time()));
