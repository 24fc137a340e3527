import { allOf, defineTree, nested, nestedEach, type Tree } from '@treestate/core';

/** For trees whose names are only known at run time, or whose types are beside the point. */
export const looseTree = defineTree as (config: object) => Tree;

const hasDisc = (): boolean => true;
const isClosed = (): boolean => true;
const spinUp = (): void => {};
const readDisc = async (): Promise<void> => {};
const holdWakeLock = (): void => {};

export const track: Tree = looseTree({
  id: 'track',
  states: { buffering: { on: { buffered: 'sounding' } }, sounding: {} },
});

/** One of everything that a diagram shows. */
export const player: Tree = looseTree({
  id: 'player',
  initial: 'off',
  on: { reset: 'off' },
  states: {
    off: {
      label: 'Switched off',
      on: {
        power: { when: allOf(hasDisc, isClosed), run: spinUp, to: 'loading' },
        resume: 'last',
        scrap: 'scrapped',
      },
    },
    loading: {
      tags: ['busy'],
      task: { handle: readDisc, targets: ['on', 'off'], onError: 'off' },
      after: { delay: 1500, to: 'off' },
    },
    on: {
      parallel: true,
      effect: holdWakeLock,
      idle: { delay: 120_000, to: 'off' },
      states: {
        last: { history: 'deep' },
        motion: {
          states: {
            paused: { on: { play: 'playing' } },
            playing: { onEnter: spinUp, machine: nested(track), on: { pause: 'paused' } },
          },
        },
        sound: {
          states: {
            loud: { on: { mute: 'muted', volume: () => {} } },
            muted: { on: { mute: 'loud' } },
          },
        },
      },
    },
    scrapped: { final: true },
  },
});

export const album: Tree = looseTree({
  id: 'album',
  machine: nestedEach(track, { each: () => ({ one: undefined, two: undefined }) }),
});

/** Names that mean something to DOT, Mermaid, Markdown or HTML, and names that look alike. */
export const AWKWARD_NAMES: readonly string[] = [
  ...['say "hi"', "it's", '{braces}', '}', '<b>bold</b>', '<br>', 'a<b', 'a>b', 'a&b', '&amp;'],
  ...['back\\slash', 'end\\', '\\N', '\\n', '\\\\', '\\G\\l', 'a b', 'a  b', 'a_b', 'a-b', 'a.b'],
  ...['node', 'edge', 'graph', 'subgraph', 'state', 'note', 'end', 'class', 'default', 'as', 's1'],
  ...[
    'direction LR',
    'style a:#f00;',
    'classDef x',
    '[*]',
    '-->',
    '--',
    '->',
    'a:b',
    'a;b',
    ':::x',
  ],
  ...[
    '<<fork>>',
    '[[choice]]',
    '%% note',
    '%%{init: {}}%%',
    'a#35;',
    'a|b',
    '//',
    '/* c */',
    ']]>',
  ],
  ...[
    '**bold**',
    '_it_',
    '__init__',
    '`code`',
    '[a](b)',
    '[]',
    '1. one',
    '1) one',
    '- item',
    '~~x~~',
  ],
  ...['a$$x$$', 'fa:fa-car', 'www.example.com', 'constructor', 'ﬂ°°60¶ß', '[x] done'],
  ...['待機中', 'ожидание', 'انتظار', 'प्रतीक्षा', 'café', 'Café', '🚦'],
];

/** A ring of states in which each name is also a message's type. */
export function ringOf(names: readonly string[]): Tree {
  const states = names.map((name, at) => [
    name,
    { on: { [name]: names[(at + 1) % names.length] } },
  ]);
  return looseTree({ initial: names[0], states: Object.fromEntries(states) });
}
