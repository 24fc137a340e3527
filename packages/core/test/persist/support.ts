import { defineTree, type Tree } from '@treestate/core';
import {
  type AsyncSaveStorage,
  persist,
  type PersistOptions,
  type SaveStorage,
} from '@treestate/core/persist';
import { flush, start } from '../support/harness.js';

export class Money {
  constructor(readonly cents: number) {}
}

export const moneyCodec = {
  encode: (money: Money): number => money.cents,
  decode: (cents: number): Money => new Money(cents),
};

/** Web Storage in memory, with a quota in characters. */
export class MemoryStorage implements SaveStorage {
  readonly items: Map<string, string>;
  readonly calls: string[] = [];
  quota = Infinity;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  getItem(key: string): string | null {
    this.calls.push('get');
    return this.items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    this.calls.push('set');
    const size = [...new Map(this.items).set(key, value).values()].join('').length;
    if (size > this.quota) throw new DOMException('Over the quota.', 'QuotaExceededError');
    this.items.set(key, value);
  }

  removeItem(key: string): void {
    this.calls.push('remove');
    this.items.delete(key);
  }
}

/** A save with some of its top-level fields replaced. */
export const edited = (text: string, fields: object): string =>
  JSON.stringify({ ...JSON.parse(text), ...fields });

/** A storage that answers after some turns of the event loop, and fails when it is told to. */
export class SlowStorage implements AsyncSaveStorage {
  turns = (): number => 1;
  fails = (_call: 'get' | 'set' | 'remove'): boolean => false;
  /** The most calls that were ever going on at once. */
  mostAtOnce = 0;
  #open = 0;

  constructor(readonly memory = new MemoryStorage()) {}

  getItem = (key: string) => this.#call('get', () => this.memory.getItem(key));
  setItem = (key: string, text: string) => this.#call('set', () => this.memory.setItem(key, text));
  removeItem = (key: string) => this.#call('remove', () => this.memory.removeItem(key));

  async #call<T>(name: 'get' | 'set' | 'remove', action: () => T): Promise<T> {
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.#open);
    for (let left = this.turns(); left > 0; left--) await flush();
    this.#open--;
    if (this.fails(name)) throw new Error('The disk is busy.');
    return action();
  }
}

/** A cart that is paid for. Its items are the root's data. */
export const cartTree = (version = 1): Tree =>
  defineTree({
    id: 'cart',
    version,
    data: [] as string[],
    on: {
      add: ({ message, update }) => update('root', (items) => [...(items as []), message.item]),
    },
    states: {
      cart: { on: { pay: 'paying' } },
      paying: { on: { ok: 'shipping', back: 'cart' } },
      shipping: { data: 'x'.repeat(500), on: { ok: 'over', back: 'cart' } },
      over: { final: true },
    },
  });

/** Opens a page that keeps its machine under `k`. */
export function openTab(
  tree: Tree,
  storage: PersistOptions['storage'],
  options?: Partial<PersistOptions>,
  machineOptions?: Parameters<typeof start>[1],
) {
  const rig = start(tree, {
    ...persist(tree, { key: 'k', storage, ...options }),
    ...machineOptions,
  });
  return {
    ...rig,
    add: (item: string) => rig.send({ type: 'add', item }),
    items: () => rig.machine.snapshot.data.root,
    state: () => rig.machine.snapshot.state,
  };
}
