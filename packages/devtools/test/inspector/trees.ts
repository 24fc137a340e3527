import { defineTree, nested, nestedEach, type Tree } from '@treestate/core';

/** Tasks that never end by themselves, and a count of how many were started. */
export interface Kitchen {
  messages:
    | { type: 'add'; item: unknown }
    | { type: 'pay'; card?: string }
    | { type: 'route'; to: 'cart' | 'collected' | 'cooking' }
    | { type: 'cancel' | 'explode' | 'hold' | 'resume' | 'ready' | 'collect' | 'tip' | 'slow' };
  data: { root: { items: readonly unknown[] }; paying: { card: string | undefined } };
  input: { paying: string | undefined };
  deps: { charge(signal: AbortSignal): Promise<void> };
}

export const oven = defineTree({
  id: 'oven',
  states: {
    heating: { after: { delay: 30_000, to: 'baking' } },
    baking: { on: { ready: 'baked' } },
    baked: { final: true },
  },
});

const hasItems = ({ data }: { data: { root: Kitchen['data']['root'] } }) =>
  data.root.items.length > 0;

/** Uses every kind of state, handler and outcome. */
export const order = defineTree<Kitchen>()({
  id: 'order',
  data: { items: [] },
  onError: { run: () => {}, label: 'note' },
  on: {
    explode: () => {
      throw new RangeError('out of dough');
    },
  },
  states: {
    cart: {
      on: {
        add: {
          label: 'append',
          run: ({ message, update }) =>
            update('root', ({ items }) => ({ items: [...items, message.item] })),
        },
        pay: { when: hasItems, to: 'paying', input: ({ message }) => message.card },
        route: ({ message, goTo }) => goTo(message.to),
        slow: () => new Promise<void>(() => {}),
      },
    },
    paying: {
      data: ({ input }) => ({ card: input }),
      task: {
        targets: ['cooking'],
        handle: async ({ deps, signal, goTo }) => {
          await deps.charge(signal);
          return goTo('cooking');
        },
      },
      after: { delay: 60_000, to: 'cart' },
      on: { cancel: 'cart', tip: ({ defer }) => defer() },
    },
    cooking: {
      parallel: true,
      on: { hold: 'held' },
      states: {
        food: {
          states: { inOven: { machine: nested(oven), onDone: 'boxed' }, boxed: { final: true } },
        },
        drink: { states: { pouring: { on: { ready: 'poured' } }, poured: { final: true } } },
        asBefore: { history: 'deep' },
      },
      onDone: 'waiting',
    },
    held: { on: { resume: 'asBefore' } },
    waiting: { on: { collect: 'collected' } },
    collected: { final: true },
  },
});

/** One oven for each key of the last `bake` message. */
export const bakery = defineTree<{
  messages: { type: 'bake'; keys: string[] };
  data: { root: Record<string, undefined> };
}>()({
  id: 'bakery',
  data: {},
  states: {
    open: {
      machine: nestedEach(oven, { each: ({ data }) => data.root }),
      on: {
        bake: ({ message, update }) =>
          update('root', () => Object.fromEntries(message.keys.map((key) => [key, undefined]))),
      },
    },
  },
});

/** For trees that are put together at run time, whose names the type checker cannot know. */
export const looseTree = (config: object): Tree => defineTree(config as never) as unknown as Tree;

/** `groups` compound states of `size` children each. `next` visits every child in turn. */
export function largeTree(groups: number, size: number): Tree {
  const nameAt = (i: number) => `state${i % (groups * size)}`;
  const childrenOf = (group: number) =>
    Array.from({ length: size }, (_, i) => group * size + i).map((at) => {
      const run = ({ update }: { update(name: string, change: (n: number) => number): void }) =>
        update('root', (count) => count + 1);
      return [
        nameAt(at),
        { on: { next: { to: nameAt(at + 1), run }, back: nameAt(group * size) } },
      ];
    });
  const states = Array.from({ length: groups }, (_, group) => [
    `group${group}`,
    { states: Object.fromEntries(childrenOf(group)) },
  ]);
  return looseTree({ id: 'large', data: 0, states: Object.fromEntries(states) });
}

export const AWKWARD_NAMES = [
  '<img src=x onerror="document.title=1">',
  '</text></svg><script>document.title=1</script>',
  'a & b; "c" \\ {d}',
  ']]> <!-- --> &amp;',
  '注文を確定する',
  'в ожидании',
  'قيد الانتظار',
  'प्रतीक्षा में',
  '🍕 ready 👩‍🍳',
  'WWWWWWWWWWWWWWWW',
];

/** Each awkward name is a state, and the message that leads to it. */
export const awkward = looseTree({
  id: '<b>bold</b>',
  data: { '<i>key</i>': '<u>value</u>' },
  states: Object.fromEntries(
    AWKWARD_NAMES.map((name, i) => {
      const next = AWKWARD_NAMES[(i + 1) % AWKWARD_NAMES.length]!;
      return [name, { on: { [next]: next } }];
    }),
  ),
});

const runner = defineTree({
  id: 'runner',
  states: {
    warming: { onEnter: ({ emit }) => emit('warm'), on: { begin: 'running' } },
    running: { onEnter: ({ emit }) => emit('off'), on: { finish: 'home' } },
    home: { onEnter: ({ emit }) => emit('home') },
  },
});

/** `go` and `finish` each set off a chain of messages, and stop short if one of those is lost. */
export const relay = defineTree({
  id: 'relay',
  on: { reset: 'idle' },
  states: {
    idle: { on: { go: 'posting' } },
    posting: {
      onEnter: ({ post }) => post('posted'),
      on: { posted: { run: () => new Promise<void>((done) => setTimeout(done)), to: 'racing' } },
    },
    racing: {
      machine: nested(runner),
      on: { warm: { run: ({ tell }) => tell('racing', 'begin') }, off: 'away', home: 'cheering' },
      states: { marks: {}, away: {}, cheering: {} },
    },
  },
});
