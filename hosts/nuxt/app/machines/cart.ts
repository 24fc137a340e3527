import { defineTree } from '@treestate/core';

interface Cart {
  messages: { type: 'add'; plant: string } | { type: 'order' } | { type: 'shopAgain' };
  data: { shopping: { plants: string[]; address: { city: string } } };
}

export const cart = defineTree<Cart>()({
  states: {
    shopping: {
      data: { plants: [], address: { city: '' } },
      on: {
        add: ({ data, message, merge }) =>
          merge('shopping', { plants: [...data.shopping.plants, message.plant] }),
        order: {
          when: ({ data }) => data.shopping.plants.length > 0 && data.shopping.address.city !== '',
          to: 'ordered',
        },
      },
    },
    ordered: { on: { shopAgain: 'shopping' } },
  },
});
