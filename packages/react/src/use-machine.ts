import type { Machine, MachineArgs, MachineOptions, Schema, Snapshot, Tree } from '@treestate/core';
import { isMachine, useSource } from './use-machine-ref.js';
import { useSelector } from './use-selector.js';

/** What `useMachine` returns. */
export type UseMachineResult<S extends Schema> = [
  snapshot: Snapshot<S>,
  send: Machine<S>['send'],
  machine: Machine<S>,
];

type WithoutMachine<S extends Schema> = [
  snapshot: undefined,
  send: (...message: Parameters<Machine<S>['send']>) => undefined,
  machine: undefined,
];

const whole = <T>(snapshot: T): T => snapshot;
const sendNowhere = (): undefined => undefined;

/**
 * Follows a machine that something else starts and stops, and renders at each change. While there
 * is no machine there is no snapshot, and `send` does nothing.
 */
export function useMachine<S extends Schema, Given extends Machine<S> | undefined = Machine<S>>(
  machine: Machine<S> | Given,
): UseMachineResult<S> | (Given extends undefined ? WithoutMachine<S> : never);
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
export function useMachine(source: Tree | Machine | undefined, options?: MachineOptions): unknown {
  // Options show that a missing argument was meant to be a tree.
  const borrowed = source === undefined ? !options : isMachine(source);
  const machine = useSource(source, options, borrowed);
  return [useSelector(machine, whole), machine?.send ?? sendNowhere, machine];
}
