import { defineTree } from '@treestate/core';

export const lamp = defineTree({
  id: 'lamp',
  states: {
    dark: { on: { press: 'lit' } },
    lit: { after: { delay: 60_000, to: 'dark' }, on: { press: 'dark' } },
  },
});
