import type { Machine, Schema, Snapshot } from '@treestate/core';
import { useCallback, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { follow, upToDate } from './answers.js';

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
  isEqual?: IsEqual<T>,
): T;
/** While there is no machine, such as a child that has yet to start, the selector gets `undefined`. */
export function useSelector<S extends Schema, T>(
  machine: Machine<S> | undefined,
  selector: (snapshot: Snapshot<S> | undefined) => T,
  isEqual?: IsEqual<T>,
): T;
export function useSelector<T>(
  machine: Machine | undefined,
  selector: (snapshot: never) => T,
  isEqual: IsEqual<T> = Object.is,
): T {
  // An inline selector is new at each render. This lets an equal value keep its identity even so.
  const committed = useRef<{ value: T } | undefined>(undefined);

  // React needs the same answer for the same snapshot, even from a selector that builds an object.
  const select = useMemo(() => {
    let seen: Snapshot | undefined | null = null;
    let last = committed.current;
    return (snapshot: Snapshot | undefined): T => {
      if (snapshot !== seen) {
        const value = selector(snapshot as never);
        if (!last || !isEqual(last.value, value)) last = { value };
        seen = snapshot;
      }
      return last!.value;
    };
  }, [selector, isEqual]);

  const value = useSyncExternalStore(
    useCallback((onChange) => (machine ? follow(machine, onChange) : () => {}), [machine]),
    () => select(machine && upToDate(machine.snapshot)),
    // The one snapshot that server and browser agree on, however late a subtree hydrates.
    () => select(machine?.serverSnapshot ?? machine?.initialSnapshot),
  );
  useEffect(() => {
    committed.current = { value };
  });
  return value;
}
