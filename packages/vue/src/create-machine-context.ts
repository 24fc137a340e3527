import type { DataName, Machine, MachineOptions, Schema, Snapshot, Tree } from '@treestate/core';
import { TreeStateError } from './core.js';
import { type ComputedRef, inject, type InjectionKey, provide } from './vue.js';
import { type DataRef, useDataValue } from './use-data-value.js';
import { type OptionArgs, useMachineRef } from './use-machine-ref.js';
import { isMachine, useMachine, type UseMachineResult } from './use-machine.js';
import { type IsEqual, useSelector } from './use-selector.js';

declare const process: { env: { NODE_ENV?: string } };

/** A way to provide a machine, and the composables without their first argument. */
export interface MachineContext<S extends Schema> {
  /** Gives descendants a running machine, or one that it starts with these options. */
  readonly provide: (...args: [machine: Machine<S>] | OptionArgs<S>) => Machine<S>;
  readonly useMachine: () => UseMachineResult<S>;
  readonly useMachineRef: () => Machine<S>;
  readonly useSelector: <T>(
    selector: (snapshot: Snapshot<S>) => T,
    isEqual?: IsEqual<T>,
  ) => ComputedRef<T>;
  readonly useDataValue: <Name extends DataName<S>>(name: Name) => DataRef<S, Name>;
}

/**
 * Shares one machine with a component's descendants, through `provide` and `inject`.
 *
 * @example
 * const Account = createMachineContext(account);
 * Account.provide({ deps: { api } });
 * // In a descendant:
 * const busy = Account.useSelector((snapshot) => snapshot.matches('checking'));
 */
export function createMachineContext<S extends Schema>(tree: Tree<S>): MachineContext<S>;
export function createMachineContext(tree: Tree): unknown {
  const key: InjectionKey<Machine> = Symbol();

  function useProvided(): Machine {
    const machine = inject(key, null);
    if (machine) return machine;
    try {
      if (process.env.NODE_ENV !== 'production') {
        throw new TreeStateError('NO_PROVIDER', "Call this context's provide() in an ancestor.");
      }
    } catch (error) {
      // A page with no bundler has no `process`, and counts as production.
      if (error instanceof TreeStateError) throw error;
    }
    throw new TreeStateError('NO_PROVIDER', 'NO_PROVIDER');
  }

  return {
    provide: (source?: Machine | MachineOptions) => {
      const machine = isMachine(source) ? source : useMachineRef(tree, source);
      provide(key, machine);
      return machine;
    },
    useMachine: () => useMachine(useProvided()),
    useMachineRef: useProvided,
    useSelector: (selector: (snapshot: Snapshot) => unknown, isEqual?: IsEqual<unknown>) =>
      useSelector(useProvided(), selector, isEqual),
    useDataValue: (name: string) => useDataValue(useProvided(), name),
  };
}
