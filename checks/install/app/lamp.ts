import { defineTree } from '@treestate/core';

export interface Lamp {
  messages: { type: 'press' };
  data: { lit: { watts: number } };
  input: { lit: number };
}

export const lamp = defineTree<Lamp>()({
  id: 'lamp',
  states: {
    dark: { on: { press: { to: 'lit', input: () => 40 } } },
    lit: {
      data: ({ input }) => ({ watts: input }),
      after: { delay: 60_000, to: 'dark' },
      on: { press: 'dark' },
    },
  },
});
