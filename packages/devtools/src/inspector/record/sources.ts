import type { Source } from '../protocol/source.js';

// Where recordings of other kinds of machine meet a panel or a transport, whichever comes first.

/** Steps to keep for each outermost machine, those of its nested machines included. */
export const DEFAULT_LIMIT = 1000;

/** A recording that outlives those who read it, and so is told how many steps they want. */
export interface SharedSource extends Source {
  setLimit(limit: number): void;
}

const sources = new Set<SharedSource>();
const demands = new Set<{ readonly limit: number }>();
const watchers = new Set<(source: Source) => void>();

export function offerSource(source: SharedSource): void {
  if (sources.has(source)) return;
  sources.add(source);
  applyLimit();
  for (const watcher of watchers) watcher(source);
}

/** Has every source keep this many steps, or more if another reader asks. Returns what ends that. */
export function keepSteps(limit: number): () => void {
  const demand = { limit };
  demands.add(demand);
  applyLimit();
  return () => {
    demands.delete(demand);
    applyLimit();
  };
}

function applyLimit(): void {
  const limits = [...demands].map(({ limit }) => limit);
  for (const source of sources)
    source.setLimit(limits.length ? Math.max(...limits) : DEFAULT_LIMIT);
}

/** Hears of each source that has been offered or will be. Returns what ends that. */
export function watchSources(watcher: (source: Source) => void): () => void {
  watchers.add(watcher);
  for (const source of sources) watcher(source);
  return () => void watchers.delete(watcher);
}
