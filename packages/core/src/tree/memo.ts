/** Puts `value` in `cache` and returns it. `size` is roughly how many states the value lists. */
export type Remember = <K, V>(cache: Map<K, V>, key: K, value: V, size: number) => V;

/** What an entry costs besides the states that it lists, counted in states. */
const ENTRY_SIZE = 20;
const BASE_BUDGET = 50_000;
const BUDGET_PER_STATE = 200;

/**
 * A tree's machines share what they work out: configurations, moves and routes. Thirty regions
 * have a billion configurations, so all of a tree's caches are emptied when they outgrow one budget.
 */
export function createMemo(states: ReadonlyMap<string, unknown>): Remember {
  const caches = new Set<Map<unknown, unknown>>();
  let total = 0;
  return (cache, key, value, size) => {
    total += ENTRY_SIZE + size;
    if (total > BASE_BUDGET + BUDGET_PER_STATE * states.size) {
      for (const each of caches) each.clear();
      caches.clear();
      total = 0;
    }
    caches.add(cache.set(key, value));
    return value;
  };
}
