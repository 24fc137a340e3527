import {
  type ActionContext,
  defineTree,
  type Machine,
  type ReadContext,
  type SchemaOf,
} from '@treestate/core';
import { playlist, type Track, trackAt } from './playlist.js';

/** Each method returns what undoes it, which is just what an `effect` needs. */
export interface Speaker {
  play(track: Track, fromSecond: number): () => void;
  /** The speaker is silent unless it is turned up. `level` is from 0 to 100. */
  turnUp(level: number): () => void;
}

export interface Player {
  messages:
    | { type: 'power' }
    | { type: 'toggleSleep' }
    | { type: 'togglePlay' }
    | { type: 'next' }
    | { type: 'previous' }
    | { type: 'select'; track: number }
    | { type: 'seek'; second: number }
    | { type: 'tick' }
    | { type: 'toggleMute' }
    | { type: 'setLevel'; level: number }
    | { type: 'toggleView' };
  data: {
    // History remembers states, not data, so what must outlast standby belongs to the root.
    root: { track: number; second: number; level: number };
    powered: { sleepy: boolean };
  };
  deps: { speaker: Speaker };
}

type Context<Message = unknown> = ActionContext<Player, 'powered', Message>;

export const SLEEP_SECONDS = 30;

const hasNext = ({ data }: ReadContext<Player>) => data.root.track < playlist.length - 1;
const hasPrevious = ({ data }: ReadContext<Player>) => data.root.track > 0;
const isMidTrack = ({ data }: ReadContext<Player>) =>
  data.root.second + 1 < trackAt(data.root.track).seconds;

// A message typed into the inspector may hold anything, or lack its field.
const isUpTo = (most: number, value: number) =>
  Number.isFinite(value) && value >= 0 && value <= most;
const isListed = ({ message }: { message: { track: number } }) =>
  Number.isInteger(message.track) && message.track in playlist;
const isInTrack = ({ data, message }: ReadContext<Player> & { message: { second: number } }) =>
  isUpTo(trackAt(data.root.track).seconds, message.second);
const isLevel = ({ message }: { message: { level: number } }) => isUpTo(100, message.level);

const cue = (ctx: Context, track: number) => ctx.merge('root', { track, second: 0 });
const cueNext = (ctx: Context) => cue(ctx, ctx.data.root.track + 1);
const cuePrevious = (ctx: Context) => cue(ctx, ctx.data.root.track - 1);
const rewind = (ctx: Context) => cue(ctx, 0);
const advance = (ctx: Context) => ctx.merge('root', { second: ctx.data.root.second + 1 });
const seek = (ctx: Context<{ second: number }>) =>
  ctx.merge('root', { second: ctx.message.second });

function toggleSleep(ctx: Context) {
  if (ctx.isScheduled('sleep')) ctx.cancel('sleep');
  else ctx.schedule('power', { name: 'sleep', delay: SLEEP_SECONDS * 1000 });
  ctx.update('powered', ({ sleepy }) => ({ sleepy: !sleepy }));
}

export const player = defineTree<Player>()({
  id: 'player',
  version: 1,
  data: { track: 0, second: 0, level: 40 },
  states: {
    powered: {
      parallel: true,
      data: { sleepy: false },
      on: { power: 'standby', toggleSleep: { run: toggleSleep } },
      states: {
        // A move to `playing` while it is active enters it afresh, so the sound and the ticks
        // start again from the new place. The same goes for `audible` and a new level.
        playback: {
          on: {
            next: { when: hasNext, run: cueNext, to: 'playing' },
            previous: { when: hasPrevious, run: cuePrevious, to: 'playing' },
            select: { when: isListed, run: (ctx) => cue(ctx, ctx.message.track), to: 'playing' },
          },
          states: {
            paused: { on: { togglePlay: 'playing', seek: { when: isInTrack, run: seek } } },
            playing: {
              effect: ({ deps, data }) =>
                deps.speaker.play(trackAt(data.root.track), data.root.second),
              onEnter: ({ schedule }) => schedule('tick', { delay: 1000, repeat: true }),
              on: {
                togglePlay: 'paused',
                seek: { when: isInTrack, run: seek, to: 'playing' },
                tick: [
                  { when: isMidTrack, run: advance },
                  { when: hasNext, run: cueNext, to: 'playing' },
                  { run: rewind, to: 'paused' },
                ],
              },
            },
          },
        },

        volume: {
          on: {
            setLevel: {
              when: isLevel,
              run: (ctx) => ctx.merge('root', { level: ctx.message.level }),
              to: 'audible',
            },
          },
          states: {
            audible: {
              effect: ({ deps, data }) => deps.speaker.turnUp(data.root.level),
              on: { toggleMute: 'muted' },
            },
            muted: { on: { toggleMute: 'audible' } },
          },
        },

        view: {
          states: {
            cover: { on: { toggleView: 'tracks' } },
            tracks: { on: { toggleView: 'cover' } },
          },
        },

        asBefore: { history: 'deep', description: 'Where each region was before standby' },
      },
    },

    standby: { on: { power: 'asBefore' } },
  },
});

export type PlayerMachine = Machine<SchemaOf<typeof player>>;
