import { defineTree } from '@treestate/core';

export type PlayerMessage = 'power' | 'play' | 'pause';

/** The machine at the top of the home page. */
export const player = defineTree<{ messages: { type: PlayerMessage } }>()({
  id: 'player',
  states: {
    off: { on: { power: 'on' } },
    on: {
      on: { power: 'off' },
      states: {
        paused: { on: { play: 'playing' } },
        playing: { on: { pause: 'paused' }, after: { delay: 5000, to: 'paused' } },
      },
    },
  },
});
