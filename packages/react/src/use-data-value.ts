import type { DataName, DataOf, Machine, Schema } from '@treestate/core';
import { type IsEqual, useSelector } from './use-selector.js';

/** `T` while the state is active, which the root always is. */
export type WhileActive<Name, T> = Name extends 'root' ? T : T | undefined;

/**
 * Reads one state's data, or the part of it that `selector` picks. While the state is inactive, or
 * there is no machine, the result is `undefined`, and the selector is not called.
 *
 * @example
 * const email = useDataValue(machine, 'signedOut', (data) => data.email);
 */
export function useDataValue<
  S extends Schema,
  Name extends DataName<S>,
  T = DataOf<S, Name>,
  Given extends Machine<S> | undefined = Machine<S>,
>(
  machine: Machine<S> | Given,
  name: Name,
  selector?: (data: DataOf<S, Name>) => T,
  isEqual?: IsEqual<T>,
): WhileActive<Name, NoInfer<T>> | Extract<NoInfer<Given>, undefined>;
export function useDataValue(
  machine: Machine | undefined,
  name: string,
  selector = (data: unknown): unknown => data,
  isEqual?: IsEqual<unknown>,
): unknown {
  // Throws for a misspelt name, which would otherwise pass for an inactive state.
  machine?.data(name);
  return useSelector(
    machine,
    (snapshot) =>
      snapshot && Object.hasOwn(snapshot.data, name) ? selector(snapshot.data[name]) : undefined,
    isEqual && ((a, b) => (a === undefined || b === undefined ? a === b : isEqual(a, b))),
  );
}
