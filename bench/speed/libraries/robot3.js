// Robot has no regions and no exit hooks, and nests only by invoking another machine.
import { createMachine, guard, interpret, reduce, state, transition } from 'robot3';

const next = { type: 'next' };

const start = (machine, tally) => interpret(machine, tally.listener);

function run(machine, tally, read) {
  const service = start(machine, tally);
  return { step: () => service.send(next), read: () => read(service) };
}

const lampWith = (parts, context) =>
  createMachine(
    {
      off: state(transition('next', 'on', ...parts)),
      on: state(transition('next', 'off', ...parts)),
    },
    context,
  );
const increment = reduce((context) => ({ ...context, count: context.count + 1 }));
const zero = () => ({ count: 0 });
const current = ({ machine }) => machine.current;
const count = ({ context }) => context.count;

export const toggle = (tally) => run(lampWith([]), tally, current);

export function counter(tally) {
  const allowed = guard((context) => context.count >= 0);
  const counting = state(transition('next', 'counting', allowed, increment));
  return run(createMachine({ counting }, zero), tally, count);
}

export function create(tally) {
  const machine = lampWith([]);
  return { step: () => start(machine, tally), read: current };
}

export const handlers = (tally) =>
  run(lampWith([guard((_, event) => !!event.type)]), tally, current);

export const data = (tally) => run(lampWith([increment], zero), tally, count);
