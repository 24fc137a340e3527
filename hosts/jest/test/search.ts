import { defineTree } from '@treestate/core';

interface Search {
  messages: { type: 'search' };
  data: { found: string[] };
  input: { found: string[] };
  deps: { find(): Promise<string[]> };
}

export const search = defineTree<Search>()({
  states: {
    idle: { on: { search: 'waiting' } },
    waiting: { after: { delay: 300, to: 'loading' } },
    loading: { task: async ({ deps, goTo }) => goTo('found', { input: await deps.find() }) },
    found: { data: ({ input }) => input },
  },
});

export const deps = { find: async () => ['oak', 'elm'] };
