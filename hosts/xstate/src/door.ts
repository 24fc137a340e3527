import { assign, createMachine, fromPromise, sendParent, setup } from 'xstate';

const chime = createMachine({
  id: 'chime',
  initial: 'ringing',
  states: {
    ringing: { entry: sendParent({ type: 'rang' }), after: { 600_000: 'silent' } },
    silent: { type: 'final' },
  },
});

export const door = setup({
  types: { context: {} as { visits: number; password: string } },
  actors: { chime, unlock: fromPromise(async () => true) },
  guards: { hasKey: () => true },
}).createMachine({
  id: 'door',
  context: { visits: 0, password: 'sesame' },
  initial: 'closed',
  states: {
    closed: { on: { open: { guard: 'hasKey', target: 'unlocking' } } },
    unlocking: { invoke: { src: 'unlock', onDone: 'open', onError: 'closed' } },
    open: {
      invoke: { src: 'chime' },
      after: { 900_000: 'closed' },
      on: {
        rang: { actions: assign({ visits: ({ context }) => context.visits + 1 }) },
        close: 'closed',
      },
    },
    // Nothing leads here, which `treestate check` has to find.
    jammed: { on: { repair: 'closed' } },
  },
});
