import type { SaveStorage } from '@treestate/core/persist';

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
