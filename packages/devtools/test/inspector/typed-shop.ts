import { defineTree, nested } from '@treestate/core';

const pot = defineTree<{ messages: { type: 'stir' } }>()({
  states: { cold: { after: { delay: 5000, to: 'warm' }, on: { stir: 'warm' } }, warm: {} },
});

interface Shop {
  messages: { type: 'order' } | { type: 'remind'; text: string };
  children: { waiting: typeof pot };
}

export const shop = defineTree<Shop>()({
  id: 'shop',
  states: {
    open: { on: { order: 'waiting' } },
    waiting: {
      machine: nested(pot),
      after: { delay: 1000, to: 'open' },
      onEnter: ({ schedule }) => schedule({ type: 'remind', text: 'Soon' }, { delay: 9000 }),
    },
  },
});
