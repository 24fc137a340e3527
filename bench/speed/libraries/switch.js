// No library: a reducer with a switch, an immutable state and one listener. This is the floor.
import { range } from '../../support.js';
import { DEPTH, REGIONS } from '../workloads.js';

const next = { type: 'next' };

function start(state, reduce, tally) {
  const store = {
    state,
    listener: tally.listener,
    send(message) {
      store.state = reduce(store.state, message);
      store.listener(store.state);
    },
  };
  return store;
}

function run(state, reduce, tally, read) {
  const store = start(state, reduce, tally);
  return { step: () => store.send(next), read: () => read(store.state) };
}

function flip(side, message) {
  switch (side) {
    case 'off':
      return message.type === 'next' ? 'on' : side;
    default:
      return message.type === 'next' ? 'off' : side;
  }
}
const lamp = ({ side }, message) => ({ side: flip(side, message) });

export const toggle = (tally) => run({ side: 'off' }, lamp, tally, ({ side }) => side);

export const handlers = toggle;

export function counter(tally) {
  const reduce = (state, { type }) =>
    type === 'next' && state.count >= 0 ? { count: state.count + 1 } : state;
  return run({ count: 0 }, reduce, tally, ({ count }) => count);
}

export function deep(tally) {
  const hooks = range(2 * DEPTH).map(() => () => void tally.hooks++);
  const reduce = (state, message) => {
    for (const hook of hooks) hook();
    return lamp(state, message);
  };
  return run({ side: 'off' }, reduce, tally, ({ side }) => side + DEPTH);
}

export function regions(tally) {
  const reduce = (sides, message) => sides.map((side) => flip(side, message));
  return run(Array(REGIONS).fill('off'), reduce, tally, (sides) => sides.join());
}

export const create = (tally) => ({
  step: () => start({ side: 'off' }, lamp, tally),
  read: (store) => store.state.side,
});

export function data(tally) {
  const reduce = ({ side, count }, message) => ({ side: flip(side, message), count: count + 1 });
  return run({ side: 'off', count: 0 }, reduce, tally, ({ count }) => count);
}
