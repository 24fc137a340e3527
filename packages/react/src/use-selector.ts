import type { Machine, Schema, Snapshot } from '@treestate/core';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';

/** Whether two selections count as the same, so that the earlier one is kept. */
export type IsEqual<T> = (previous: T, next: T) => boolean;

/**
 * Reads part of a machine's snapshot, and renders again only when that part changes.
 *
 * @example
 * const busy = useSelector(machine, (snapshot) => snapshot.matches('checking'));
 */
export function useSelector<S extends Schema, T>(
  machine: Machine<S>,
  selector: (snapshot: Snapshot<S>) => T,
  isEqual: IsEqual<T> = Object.is,
): T {
  // An inline selector is new at each render. This lets an equal value keep its identity even so.
  const committed = useRef<{ value: T } | undefined>(undefined);

  // React needs the same answer for the same snapshot, even from a selector that builds an object.
  const select = useMemo(() => {
    let seen: Snapshot<S> | undefined;
    let last = committed.current;
    return (snapshot: Snapshot<S>): T => {
      if (snapshot !== seen) {
        const value = selector(snapshot);
        if (!last || !isEqual(last.value, value)) last = { value };
        seen = snapshot;
      }
      return last!.value;
    };
  }, [selector, isEqual]);

  const value = useSyncExternalStore(
    useCallback((onChange) => machine.subscribe(onChange), [machine]),
    () => select(machine.snapshot),
    // The one snapshot that server and browser agree on, however late a subtree hydrates.
    () => select(machine.initialSnapshot),
  );
  useEffect(() => {
    committed.current = { value };
  });
  return value;
}
