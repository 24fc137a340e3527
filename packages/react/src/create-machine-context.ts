import {
  type DataName,
  type DataOf,
  type Machine,
  type MachineArgs,
  type MachineOptions,
  type Schema,
  type Snapshot,
  type Tree,
  TreeStateError,
} from '@treestate/core';
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from 'react';
import { useDataValue, type WhileActive } from './use-data-value.js';
import { useSource } from './use-machine-ref.js';
import { useMachine, type UseMachineResult } from './use-machine.js';
import { type IsEqual, useSelector } from './use-selector.js';

type OptionsProp<S extends Schema> =
  [] extends MachineArgs<S> ? { options?: MachineOptions<S> } : { options: MachineArgs<S>[0] };

/** Either the `options` of a machine for the provider to own, or a running `machine`. */
export type ProviderProps<S extends Schema> = { children?: ReactNode } & (
  (OptionsProp<S> & { machine?: undefined }) | { machine: Machine<S>; options?: undefined }
);

/** A provider, and the hooks without their first argument. */
export interface MachineContext<S extends Schema> {
  readonly Provider: (props: ProviderProps<S>) => ReactElement;
  readonly useMachine: () => UseMachineResult<S>;
  readonly useMachineRef: () => Machine<S>;
  readonly useSelector: <T>(selector: (snapshot: Snapshot<S>) => T, isEqual?: IsEqual<T>) => T;
  readonly useDataValue: <Name extends DataName<S>, T = DataOf<S, Name>>(
    name: Name,
    selector?: (data: DataOf<S, Name>) => T,
    isEqual?: IsEqual<T>,
  ) => WhileActive<Name, NoInfer<T>>;
}

/**
 * Shares one machine with a subtree. The provider does not render when the machine changes.
 *
 * @example
 * const Account = createMachineContext(account);
 * const app = <Account.Provider options={{ deps: { api } }}><Page /></Account.Provider>;
 * // In Page:
 * const busy = Account.useSelector((snapshot) => snapshot.matches('checking'));
 */
export function createMachineContext<S extends Schema>(tree: Tree<S>): MachineContext<S>;
export function createMachineContext(tree: Tree): unknown {
  const Context = createContext<Machine | undefined>(undefined);

  function useProvided(): Machine {
    const machine = useContext(Context);
    if (machine) return machine;
    throw new TreeStateError('NO_PROVIDER', "Render this component inside its context's Provider.");
  }

  return {
    Provider: ({ machine, options, children }) =>
      createElement(Context.Provider, { value: useSource(machine ?? tree, options) }, children),
    useMachine: () => useMachine(useProvided()),
    useMachineRef: useProvided,
    useSelector: (...args) => useSelector(useProvided(), ...args),
    useDataValue: (...args) => useDataValue(useProvided(), ...args),
  } satisfies MachineContext<Schema>;
}
