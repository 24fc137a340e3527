import { createMachine, defineTree } from '@treestate/core';
import { range } from '../../support.js';
import { DEPTH, REGIONS } from '../workloads.js';

const next = { type: 'next' };

function start(tree, tally) {
  const machine = createMachine(tree);
  machine.subscribe(tally.listener);
  return machine.start();
}

function run(config, tally, read) {
  const machine = start(defineTree(config), tally);
  return { step: () => machine.send(next), read: () => read(machine.snapshot) };
}

const lamp = { states: { off: { on: { next: 'on' } }, on: { on: { next: 'off' } } } };

export const toggle = (tally) => run(lamp, tally, ({ state }) => state);

export function counter(tally) {
  const config = {
    data: { count: 0 },
    on: {
      next: {
        when: ({ data }) => data.root.count >= 0,
        run: ({ update }) => update('root', ({ count }) => ({ count: count + 1 })),
      },
    },
    states: { counting: {} },
  };
  return run(config, tally, ({ data }) => data.root.count);
}

export function deep(tally) {
  const hook = () => void tally.hooks++;
  const branch = (side, other, level = 1) => ({
    [side + level]: {
      onEnter: hook,
      onExit: hook,
      ...(level < DEPTH
        ? { states: branch(side, other, level + 1) }
        : { on: { next: other + DEPTH } }),
    },
  });
  const states = { ...branch('off', 'on'), ...branch('on', 'off') };
  return run({ states }, tally, ({ state }) => state);
}

export function regions(tally) {
  const region = (i) => ({
    states: {
      [`off${i}`]: { on: { next: `on${i}` } },
      [`on${i}`]: { on: { next: `off${i}` } },
    },
  });
  const states = Object.fromEntries(range(REGIONS).map((i) => [`region${i}`, region(i)]));
  return run({ parallel: true, states }, tally, (snapshot) =>
    range(REGIONS)
      .map((i) => (snapshot.matches(`on${i}`) ? 'on' : 'off'))
      .join(),
  );
}

export function create(tally) {
  const tree = defineTree(lamp);
  return { step: () => start(tree, tally), read: (machine) => machine.snapshot.state };
}

export function handlers(tally) {
  const states = {
    off: { on: { next: ({ message, goTo }) => (message.type ? goTo('on') : undefined) } },
    on: { on: { next: ({ message, goTo }) => (message.type ? goTo('off') : undefined) } },
  };
  return run({ states }, tally, ({ state }) => state);
}

export function data(tally) {
  const states = {
    start: { always: { to: 'off', input: () => 0 } },
    off: {
      data: ({ input }) => ({ count: input }),
      on: { next: { to: 'on', input: ({ data }) => data.off.count + 1 } },
    },
    on: {
      data: ({ input }) => ({ count: input }),
      on: { next: { to: 'off', input: ({ data }) => data.on.count + 1 } },
    },
  };
  return run({ states }, tally, ({ data, state }) => data[state].count);
}
