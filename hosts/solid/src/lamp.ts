import { defineTree } from '@treestate/core';

export const lamp = defineTree({
  states: {
    dark: { on: { press: 'lit' } },
    lit: {
      effect: () => {
        document.title = 'Lit';
        return () => (document.title = 'Dark');
      },
      on: { press: 'dark' },
    },
  },
});
