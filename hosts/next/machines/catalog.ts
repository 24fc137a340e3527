import { defineTree } from '@treestate/core';

interface Catalog {
  messages: { type: 'reload' };
  data: { loaded: string[] };
  input: { loaded: string[] };
  deps: { listPlants: (signal: AbortSignal) => Promise<string[]> };
}

export const catalog = defineTree<Catalog>()({
  states: {
    loading: {
      task: {
        run: ({ deps, signal }) => deps.listPlants(signal),
        onDone: 'loaded',
        onError: 'failed',
      },
    },
    loaded: { data: ({ input }) => input, on: { reload: 'loading' } },
    failed: { on: { reload: 'loading' } },
  },
});
