// Toggles a random one of 30 regions at each step, so that nearly every step finds a configuration
// that no cache holds. Prints the largest live heap seen in each tenth of the run.
import assert from 'node:assert/strict';
import { createMachine, defineTree } from '@treestate/core';
import { heapUsed, range } from '../support.js';
import { regions } from './jobs.js';

const REGIONS = 30;
const READINGS_PER_TENTH = 20;
const steps = Number(process.argv[2]);

const messages = range(REGIONS).map((i) => ({ type: `toggle${i}` }));
const machine = createMachine(defineTree(regions(REGIONS, (i) => messages[i].type))).start();
const on = messages.map(() => false);
let seed = 1;

function run(count) {
  for (let i = 0; i < count; i++) {
    seed = (seed * 48_271) % 2_147_483_647;
    const region = seed % REGIONS;
    machine.send(messages[region]);
    on[region] = !on[region];
  }
  return heapUsed();
}

const began = performance.now();
const peaks = range(10).map(() =>
  Math.max(...range(READINGS_PER_TENTH).map(() => run(steps / 10 / READINGS_PER_TENTH))),
);
const seconds = (performance.now() - began) / 1000;
assert.deepEqual(
  range(REGIONS).map((i) => machine.snapshot.matches(`on${i}`)),
  on,
);
console.log(JSON.stringify({ peaks, seconds }));
