import type { Machine, Outcome, Schema, Snapshot, Tree } from '@treestate/core';
import { type ComputedRef, type MaybeRefOrGetter, toValue } from './vue.js';
import { type OptionArgs, useMachineRef } from './use-machine-ref.js';
import { useSelector } from './use-selector.js';

/** What `useMachine` returns. */
export interface UseMachineResult<S extends Schema, Source = Machine<S>> {
  /** Shallow: what it holds is the machine's own snapshot, never a proxy. */
  readonly snapshot: ComputedRef<Snapshot<S>>;
  readonly send: Machine<S>['send'];
  /** The machine or, if it was given as a ref or getter, that ref or getter. */
  readonly machine: Source;
}

type Source = MaybeRefOrGetter<Machine | undefined>;

/** Follows a machine that something else starts and stops. */
export function useMachine<S extends Schema>(machine: Machine<S>): UseMachineResult<S>;
/** Follows whichever machine a ref or getter holds. */
export function useMachine<S extends Schema>(
  machine: MaybeRefOrGetter<Machine<S>>,
): UseMachineResult<S, MaybeRefOrGetter<Machine<S>>>;
/**
 * Starts a machine now, and stops it with the effect scope.
 *
 * @example
 * const { snapshot, send } = useMachine(account, { deps: { api } });
 */
export function useMachine<S extends Schema>(
  tree: Tree<S>,
  ...options: OptionArgs<NoInfer<S>>
): UseMachineResult<S>;
/** While there is no machine there is no snapshot, and `send` does nothing. */
export function useMachine<S extends Schema>(
  machine: MaybeRefOrGetter<Machine<S> | undefined>,
): {
  readonly snapshot: ComputedRef<Snapshot<S> | undefined>;
  readonly send: (...message: Parameters<Machine<S>['send']>) => Outcome<S> | undefined;
  readonly machine: MaybeRefOrGetter<Machine<S> | undefined>;
};
export function useMachine(source: Tree | Source, options?: object): unknown {
  const follows = isMachine(source) || toValue(source as Source) === undefined;
  const machine = follows ? (source as Source) : useMachineRef(source as Tree, options);
  return {
    // Computed, so that Pinia does not take it for state and replace it with JSON from the server.
    snapshot: useSelector(machine, (snapshot) => snapshot),
    send: (message: string) => toValue(machine)?.send(message),
    machine,
  };
}

/** Anything else goes to `createMachine`, which says what is wrong with it. */
export const isMachine = (source: unknown): source is MaybeRefOrGetter<Machine> =>
  'send' in Object(toValue(source));
