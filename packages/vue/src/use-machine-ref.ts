import type { DepsOf, Machine, MachineArgs, Schema, Tree } from '@treestate/core';
import { createMachine } from './core.js';
import { type MaybeRefOrGetter, onScopeDispose, toValue } from './vue.js';
import { unwrap } from './unwrap.js';
import { isOnServer, useSnapshot } from './use-snapshot.js';

type WithReactiveDeps<Options, S> = {
  [Name in keyof Options]: Name extends 'deps' ? MaybeRefOrGetter<DepsOf<S>> : Options[Name];
};

/** The options of `createMachine`, where `deps` may also be a ref. */
export type UseMachineOptions<S extends Schema> = WithReactiveDeps<
  NonNullable<MachineArgs<S>[0]>,
  S
>;

export type OptionArgs<S extends Schema> =
  [] extends MachineArgs<S> ? [options?: UseMachineOptions<S>] : [options: UseMachineOptions<S>];

/**
 * Starts a machine now, and stops it with the effect scope. It never causes a render.
 *
 * @example
 * const machine = useMachineRef(account, { deps: { api } });
 */
export function useMachineRef<S extends Schema>(
  tree: Tree<S>,
  ...options: OptionArgs<NoInfer<S>>
): Machine<S>;
export function useMachineRef(tree: Tree, options?: { deps?: unknown }): Machine {
  const machine = createMachine(
    tree,
    unwrap({
      passive: isOnServer(),
      ...options,
      deps: () => toValue(options?.deps) as DepsOf<Schema>,
    }),
  );
  // Followed from before its start, so that the server renders all that setup does to it.
  useSnapshot(machine);
  onScopeDispose(() => machine.stop(), true);
  return machine.start();
}
