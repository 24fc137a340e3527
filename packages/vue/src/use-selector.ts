import type { Machine, Schema, Snapshot } from '@treestate/core';
import { computed, type ComputedRef, type MaybeRefOrGetter } from './vue.js';
import { useSnapshot } from './use-snapshot.js';

/** Whether two selections count as the same, so that the earlier one is kept. */
export type IsEqual<T> = (previous: T, next: T) => boolean;

/**
 * A ref to part of a machine's snapshot. It triggers only when that part changes.
 *
 * @example
 * const busy = useSelector(machine, (snapshot) => snapshot.matches('checking'));
 */
export function useSelector<S extends Schema, T>(
  machine: MaybeRefOrGetter<Machine<S>>,
  selector: (snapshot: Snapshot<S>) => T,
  isEqual?: IsEqual<T>,
): ComputedRef<T>;
/** While there is no machine, such as a child that has yet to start, the selector gets `undefined`. */
export function useSelector<S extends Schema, T>(
  machine: MaybeRefOrGetter<Machine<S> | undefined>,
  selector: (snapshot: Snapshot<S> | undefined) => T,
  isEqual?: IsEqual<T>,
): ComputedRef<T>;
export function useSelector<T>(
  machine: MaybeRefOrGetter<Machine | undefined>,
  selector: (snapshot: never) => T,
  isEqual?: IsEqual<T>,
): ComputedRef<T> {
  const snapshot = useSnapshot(machine);
  return computed((previous) => {
    const next = selector(snapshot.value as never);
    return previous !== undefined && isEqual?.(previous, next) ? previous : next;
  });
}
