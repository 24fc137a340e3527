import { assign, createActor, createMachine } from 'xstate';
import { range } from '../../support.js';
import { DEPTH, REGIONS } from '../workloads.js';

const next = { type: 'next' };

function start(machine, tally) {
  const actor = createActor(machine);
  actor.subscribe(tally.listener);
  return actor.start();
}

function run(config, tally, read) {
  const actor = start(createMachine(config), tally);
  return { step: () => actor.send(next), read: () => read(actor.getSnapshot()) };
}

const lampWith = (to) => ({
  initial: 'off',
  states: { off: { on: { next: to('on') } }, on: { on: { next: to('off') } } },
});
const lamp = lampWith((target) => target);
const increment = assign({ count: ({ context }) => context.count + 1 });

export const toggle = (tally) => run(lamp, tally, ({ value }) => value);

export function counter(tally) {
  const config = {
    context: { count: 0 },
    on: { next: { guard: ({ context }) => context.count >= 0, actions: increment } },
    initial: 'counting',
    states: { counting: {} },
  };
  return run(config, tally, ({ context }) => context.count);
}

export function deep(tally) {
  const hook = () => void tally.hooks++;
  const branch = (side, other, level = 1) => ({
    [side + level]: {
      entry: hook,
      exit: hook,
      ...(level < DEPTH
        ? { initial: side + (level + 1), states: branch(side, other, level + 1) }
        : { id: side, on: { next: `#${other}` } }),
    },
  });
  const leaf = (value) => (typeof value === 'string' ? value : leaf(Object.values(value)[0]));
  const states = { ...branch('off', 'on'), ...branch('on', 'off') };
  return run({ initial: 'off1', states }, tally, ({ value }) => leaf(value));
}

export function regions(tally) {
  const states = Object.fromEntries(range(REGIONS).map((i) => [`region${i}`, lamp]));
  return run({ type: 'parallel', states }, tally, ({ value }) => Object.values(value).join());
}

export function create(tally) {
  const machine = createMachine(lamp);
  return { step: () => start(machine, tally), read: (actor) => actor.getSnapshot().value };
}

// XState has no handler functions: a choice made in code is a guard.
export function handlers(tally) {
  const config = lampWith((target) => ({ target, guard: ({ event }) => !!event.type }));
  return run(config, tally, ({ value }) => value);
}

// XState has no data per state: it goes in the context.
export function data(tally) {
  const config = lampWith((target) => ({ target, actions: increment }));
  return run({ ...config, context: { count: 0 } }, tally, ({ context }) => context.count);
}
