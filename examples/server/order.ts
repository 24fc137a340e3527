import { defineTree } from '@treestate/core';

export interface Item {
  name: string;
  cents: number;
}

export interface Payments {
  /** However often it is called with one key, it charges once and gives the same answer. */
  charge(key: string, cents: number): Promise<'paid' | 'declined'>;
}

export interface Order {
  messages: ({ type: 'add' } & Item) | { type: 'pay' } | { type: 'cancel' };
  emits: { type: 'added'; name: string } | { type: 'ended'; state: string; at: number };
  input: { root: { id: string; expiresAt: number } };
  data: { root: { id: string; expiresAt: number; items: Item[] } };
  output: { charging: 'paid' | 'declined' };
  deps: { payments: Payments };
}

const MAX_ITEMS = 100;

const total = (items: Item[]): number => items.reduce((sum, { cents }) => sum + cents, 0);

export const order = defineTree<Order>()({
  id: 'order',
  version: 1,
  data: ({ input }) => ({ ...input, items: [] }),
  onStop({ emit, matches, clock }) {
    const state = (['paid', 'declined', 'cancelled', 'expired'] as const).find(matches);
    emit({ type: 'ended', state: state!, at: clock.now() });
  },
  states: {
    open: {
      after: {
        delay: ({ data, clock }) => Math.max(0, data.root.expiresAt - clock.now()),
        to: 'expired',
      },
      on: {
        add: {
          when: ({ data }) => data.root.items.length < MAX_ITEMS,
          run({ message: { name, cents }, data, merge, emit }) {
            merge('root', { items: [...data.root.items, { name, cents }] });
            emit({ type: 'added', name });
          },
        },
        pay: { when: ({ data }) => data.root.items.length > 0, to: 'charging' },
        cancel: 'cancelled',
      },
    },
    // No message or timeout leads out of here, since the card may have been charged already.
    charging: {
      task: {
        // A task runs at least once. The key, the same on every run, makes the charge happen once.
        run: ({ data: { root }, deps }) =>
          deps.payments.charge(`order:${root.id}`, total(root.items)),
        onDone: [{ when: ({ output }) => output === 'paid', to: 'paid' }, { to: 'declined' }],
        onError: 'waitingToRetry',
      },
    },
    waitingToRetry: { after: { delay: 5000, to: 'charging' } },
    paid: { final: true },
    declined: { final: true },
    cancelled: { final: true },
    expired: { final: true },
  },
});
