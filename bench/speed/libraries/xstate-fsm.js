// @xstate/fsm is flat: it has no nested states and no regions.
import fsm from '@xstate/fsm';

const { assign, createMachine, interpret } = fsm;
const next = { type: 'next' };

function start(machine, tally) {
  const service = interpret(machine).start();
  service.subscribe(tally.listener);
  return service;
}

function run(config, tally, read) {
  const service = start(createMachine(config), tally);
  return { step: () => service.send(next), read: () => read(service.state) };
}

const lampWith = (to) => ({
  initial: 'off',
  states: { off: { on: { next: to('on') } }, on: { on: { next: to('off') } } },
});
const lamp = lampWith((target) => target);
const increment = assign({ count: (context) => context.count + 1 });

export const toggle = (tally) => run(lamp, tally, ({ value }) => value);

export function counter(tally) {
  const counting = { on: { next: { cond: (context) => context.count >= 0, actions: increment } } };
  const config = { initial: 'counting', context: { count: 0 }, states: { counting } };
  return run(config, tally, ({ context }) => context.count);
}

export function create(tally) {
  const machine = createMachine(lamp);
  return { step: () => start(machine, tally), read: (service) => service.state.value };
}

export function handlers(tally) {
  const config = lampWith((target) => ({ target, cond: (_, event) => !!event.type }));
  return run(config, tally, ({ value }) => value);
}

export function data(tally) {
  const config = lampWith((target) => ({ target, actions: increment }));
  return run({ ...config, context: { count: 0 } }, tally, ({ context }) => context.count);
}
