import {
  and,
  assign,
  createMachine,
  fromCallback,
  fromPromise,
  not,
  or,
  raise,
  sendParent,
  sendTo,
  setup,
  stateIn,
} from 'xstate';

export const payment = createMachine({
  id: 'payment',
  initial: 'idle',
  states: {
    idle: { on: { pay: { target: 'paid', actions: sendParent({ type: 'thanks' }) } } },
    paid: { type: 'final' },
  },
});

/** One of nearly everything that a definition can hold. */
export const shop = setup({
  types: { context: {} as { count: number } },
  actions: { save: () => {}, track: (_, _params: { step: string }) => {} },
  guards: { isEmpty: () => false, isOver: (_, _params: { limit: number }) => false },
  delays: { patience: 5000 },
  actors: { payment, prices: fromPromise(async () => 1), socket: fromCallback(() => {}) },
}).createMachine({
  id: 'shop',
  context: { count: 0 },
  type: 'parallel',
  states: {
    cart: {
      initial: { target: 'idle', actions: 'save' },
      on: { 'cart.*': { actions: 'save' }, back: '.last' },
      states: {
        idle: {
          tags: ['calm'],
          description: 'Waits for a choice',
          entry: ['save', { type: 'track', params: { step: 'a' } }],
          on: {
            add: { actions: [assign({ count: 1 }), raise({ type: 'cart.changed' })] },
            buy: [
              { guard: and([not('isEmpty'), stateIn({ net: 'idle' })]), target: 'paying' },
              { guard: or([{ type: 'isOver', params: { limit: 3 } }, () => true]) },
            ],
          },
        },
        paying: {
          invoke: [
            { id: 'till', src: 'payment', onDone: 'idle', onSnapshot: { actions: 'save' } },
            { src: 'prices', onError: ['#shop.net.down', 'idle'].map((target) => ({ target })) },
          ],
          after: { patience: 'idle', 1500: { actions: sendTo('till', { type: 'pay' }) } },
          on: { pay: { actions: sendTo('till', { type: 'pay' }), description: 'Pays now' } },
        },
        last: { type: 'history', history: 'deep', target: 'paying' },
      },
    },
    net: {
      initial: 'idle',
      states: {
        idle: { invoke: { src: 'socket', onError: 'down' } },
        down: { exit: () => {}, always: { guard: 'isEmpty', target: 'idle' }, on: { '*': 'idle' } },
      },
    },
  },
});
