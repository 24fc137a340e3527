import { defineTree } from '@treestate/core';

interface Cart {
  messages: { type: 'add'; plant: string } | { type: 'order' } | { type: 'shopAgain' };
  data: { shopping: string[] };
  deps: { agreed: boolean };
}

export const cart = defineTree<Cart>()({
  states: {
    shopping: {
      data: [],
      on: {
        add: ({ message, update }) => update('shopping', (plants) => [...plants, message.plant]),
        order: { when: ({ data, deps }) => deps.agreed && data.shopping.length > 0, to: 'ordered' },
      },
    },
    ordered: { on: { shopAgain: 'shopping' } },
  },
});
