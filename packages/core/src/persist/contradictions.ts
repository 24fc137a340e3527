import type { StateInfo, Tree } from '../index.js';
import type { Draft } from './shape.js';
import { own, quote } from './util.js';
import { entryOf, idOf } from './work.js';

/** What a machine's save says that no machine could have said, whatever its tree. */
export function contradictionIn(draft: Draft): string | undefined {
  const { status, reason, active, data, timers, deferred, unstarted = [], work, origin } = draft;
  const hasEnded = status === 'done' || status === 'stopped';
  if (reason && (!hasEnded || (status === 'done' && reason !== 'normal'))) {
    return `it is ${status}, but ended for the reason ${quote(reason)}`;
  }
  if (status === 'created' && timers.length) return 'it has not started, but has timers';
  if (draft.replaying && !deferred.length) return 'it is replaying, but has no deferred message';

  const twice = repeated(active);
  if (twice !== undefined) return `${quote(twice)} is active twice`;
  const name = repeated(timers.flatMap((timer) => timer.name ?? []));
  if (name !== undefined) return `two timers are named ${quote(name)}`;
  const bare = origin?.encoded.find((state) => !Object.hasOwn(data, state));
  if (bare !== undefined) return `${quote(bare)} has encoded data, but no data`;

  const entries = [...timers.flatMap((timer) => entryOf(timer) ?? []), ...unstarted];
  const entry = repeated(entries.map(idOf));
  if (entry !== undefined) return `it lists ${quote(entry)} twice`;

  // Format 1 has no `work`, and was written as it was found even in the middle of a machine's end.
  if (!work) return undefined;
  if (hasEnded && timers.length + deferred.length + unstarted.length) {
    return `it is ${status}, but has timers, messages or work waiting`;
  }
  const isActive = new Set(active);
  const idle = Object.keys(work).find((state) => !isActive.has(state));
  if (idle !== undefined) return `${quote(idle)} has work, but is not active`;
  const stray = entries.find(({ state, field, index }) => {
    const had = own(work, state)?.[field] ?? 0;
    return index >= (typeof had === 'number' ? had : had.length);
  });
  return stray && `${quote(stray.state)} had no ${stray.field} at position ${stray.index}`;
}

function repeated(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.has(name) || !seen.add(name));
}

/** Whether a machine that is in these states has completed. */
export function isFinished(tree: Tree, active: readonly string[]): boolean {
  const isComplete = ({ children, config }: StateInfo): boolean => {
    const current = children.filter(({ name }) => active.includes(name));
    return config.parallel
      ? current.length > 0 && current.every((region) => region.config.final || isComplete(region))
      : current.some((child) => child.config.final);
  };
  return isComplete(tree.states.get('root')!);
}
