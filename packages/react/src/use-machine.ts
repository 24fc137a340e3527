import type { Machine, MachineArgs, MachineOptions, Schema, Snapshot, Tree } from '@treestate/core';
import { useSource } from './use-machine-ref.js';
import { useSelector } from './use-selector.js';

/** What `useMachine` returns. */
export type UseMachineResult<S extends Schema> = [
  snapshot: Snapshot<S>,
  send: Machine<S>['send'],
  machine: Machine<S>,
];

const whole = (snapshot: Snapshot): Snapshot => snapshot;

/** Follows a machine that something else starts and stops, and renders at each change. */
export function useMachine<S extends Schema>(machine: Machine<S>): UseMachineResult<S>;
/**
 * Runs a machine for as long as the component is mounted, and renders at each change.
 *
 * @example
 * const [snapshot, send] = useMachine(account, { deps: { api } });
 */
export function useMachine<S extends Schema>(
  tree: Tree<S>,
  ...options: MachineArgs<NoInfer<S>>
): UseMachineResult<S>;
export function useMachine(source: Tree | Machine, options?: MachineOptions): unknown {
  const machine = useSource(source, options);
  return [useSelector(machine, whole), machine.send, machine];
}
