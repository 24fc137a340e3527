// `analyze` on trees that grow in each direction. Every shape has faults in proportion to its size,
// so that the work of reporting them is timed too.
import assert from 'node:assert/strict';
import { defineTree } from '@treestate/core';
import { analyze } from '@treestate/devtools';
import { range } from '../support.js';

const STATES = [1000, 10_000];
/** A tree is at most 256 levels deep, so the deep one is this many towers of 25, then 250, levels. */
const TOWERS = 20;

const table = (count, entry) => Object.fromEntries(range(count).map(entry));

/** The root has a handler for each state. Half of the states have a function, and the rest are stuck. */
const wide = (size) => ({
  states: {
    hub: { on: table(size, (i) => [`go${i}`, `s${i}`]) },
    ...table(size, (i) => [`s${i}`, i % 2 ? { on: { back: ({ goTo }) => goTo('hub') } } : {}]),
  },
  on: table(size, (i) => [`ping${i}`, { label: 'ignored' }]),
});

/** Each level holds the next and a stuck state, and has a move to the very bottom. */
function deep(size) {
  const levels = size / TOWERS / 2;
  const level = (tower, at) => {
    const [name, stuck] = [`t${tower}l${at}`, `t${tower}stuck${at}`];
    const isLast = at === levels - 1;
    const bottom = `t${tower}l${levels}`;
    const inner = isLast ? { [bottom]: { on: { up: 'hub' } } } : level(tower, at + 1);
    return { [name]: { on: { [`dive${at}`]: bottom }, states: { ...inner, [stuck]: {} } } };
  };
  return {
    states: {
      hub: { on: table(TOWERS, (i) => [`go${i}`, `t${i}l0`]) },
      ...Object.assign(...range(TOWERS).map((tower) => level(tower, 0))),
    },
  };
}

/** Each region is entered from outside, shadows a handler of its parent, and ends in a stuck state. */
function manyRegions(size) {
  const count = Math.floor(size / 3);
  const region = (i) => ({
    on: { [`poke${i}`]: { label: 'taken' } },
    states: { [`off${i}`]: { on: { [`flip${i}`]: `on${i}` } }, [`on${i}`]: {} },
  });
  return {
    states: {
      hub: { on: table(count, (i) => [`go${i}`, `off${i}`]) },
      all: {
        parallel: true,
        on: table(count, (i) => [`poke${i}`, 'hub']),
        states: table(count, (i) => [`r${i}`, region(i)]),
      },
    },
  };
}

const jobFor = (title, shape) => ({
  title,
  sizes: STATES,
  prepare(size) {
    const tree = defineTree(shape(size));
    return () => assert(analyze(tree).problems.length >= size / 3);
  },
});

export const analysisJobs = {
  analyzeWide: jobFor('Analyze a wide tree', wide),
  analyzeDeep: jobFor('Analyze a deep tree', deep),
  analyzeRegions: jobFor('Analyze a tree of many regions', manyRegions),
};
