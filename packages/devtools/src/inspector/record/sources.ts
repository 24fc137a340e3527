import type { Source } from '../protocol/source.js';

// Where recordings of other kinds of machine meet a panel or a transport, whichever comes first.

const sources = new Set<Source>();
const watchers = new Set<(source: Source) => void>();

export function offerSource(source: Source): void {
  if (sources.has(source)) return;
  sources.add(source);
  for (const watcher of watchers) watcher(source);
}

/** Hears of each source that has been offered or will be. Returns what ends that. */
export function watchSources(watcher: (source: Source) => void): () => void {
  watchers.add(watcher);
  for (const source of sources) watcher(source);
  return () => void watchers.delete(watcher);
}
