// The page of the browser tests. Its query says how its machine is kept.
import { createMachine, defineTree, type TreeStateError } from '@treestate/core';
import { persist, saved } from '@treestate/core/persist';
import { del, get, set } from 'idb-keyval';

const query = new URLSearchParams(location.search);
const log: string[] = [];

interface Shop {
  messages:
    | { type: 'add'; item: string }
    | { type: 'ship'; label: string }
    | { type: 'pay' | 'later' | 'finish' | 'focus' };
  data: { root: string[]; shipping: string };
}

const shop = defineTree<Shop>()({
  id: 'shop',
  version: Number(query.get('version') ?? 1),
  data: [],
  on: { add: ({ message, update }) => update('root', (items) => [...items, message.item]) },
  states: {
    cart: { on: { pay: 'paying', later: 'waiting' } },
    waiting: { after: { delay: 2000, to: 'paying' } },
    paying: {
      task({ signal }) {
        log.push('charge');
        signal.addEventListener('abort', () => log.push('abort'));
        return new Promise<void>(() => {});
      },
      on: { ship: 'shipping', finish: 'over' },
    },
    shipping: { data: ({ message }) => String(Reflect.get(message, 'label')) },
    over: { final: true },
  },
});

const indexed = { getItem: get<string>, setItem: set, removeItem: del };

const machine = createMachine(
  shop,
  persist(shop, {
    key: 'shop',
    storage: query.get('storage') === 'indexedDB' ? indexed : () => localStorage,
    sync: query.has('sync'),
    onError: ({ code }: TreeStateError) => log.push(code),
  }),
).start();

function show(): void {
  const { pending, state, data } = machine.snapshot;
  document.body.textContent = pending ? 'loading' : [state, ...data.root].join(' ');
}
machine.subscribe(show);
show();
log.push(...(machine.snapshot.pending ? ['pending'] : []));

const shopPage = { machine, log, saved: () => saved(machine) };
window.shop = shopPage;

declare global {
  interface Window {
    shop: typeof shopPage;
  }
}
