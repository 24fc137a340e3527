import { defineTree } from '@treestate/core';

interface Guide {
  data: { shown: string };
  input: { shown: string };
  deps: { readGuide: (signal: AbortSignal) => Promise<string> };
}

export const guide = defineTree<Guide>()({
  states: {
    loading: {
      task: {
        run: ({ deps, signal }) => deps.readGuide(signal),
        onDone: 'shown',
        onError: 'failed',
      },
    },
    shown: { data: ({ input }) => input },
    failed: {},
  },
});
