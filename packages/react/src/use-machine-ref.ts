import {
  createMachine,
  type Machine,
  type MachineArgs,
  type MachineOptions,
  type Schema,
  type Tree,
} from '@treestate/core';
import { useEffect, useInsertionEffect, useMemo, useRef } from 'react';
import { followers, reviseDeps } from './answers.js';
import { useLifetime } from './use-lifetime.js';

/** A machine that a component made, and the options of that component's last committed render. */
interface Owned {
  readonly machine: Machine;
  readonly latest: { options: MachineOptions | undefined };
}

/**
 * Runs a machine for as long as the component is mounted, and never causes a render.
 *
 * @example
 * const machine = useMachineRef(account, { deps: { api } });
 */
export function useMachineRef<S extends Schema>(
  tree: Tree<S>,
  ...options: MachineArgs<NoInfer<S>>
): Machine<S>;
export function useMachineRef(tree: Tree, options?: MachineOptions): Machine {
  return useSource(tree, options)!;
}

/** Given a tree, owns a machine of it. Given a machine, leaves it to its owner. */
export function useSource(
  source: Tree | Machine | undefined,
  options: MachineOptions | undefined,
  borrowed: boolean = isMachine(source),
): Machine | undefined {
  const committed = useRef<Owned | undefined>(undefined);

  // Fast Refresh runs a memo again whatever its dependencies, which is how an edited tree gets in.
  const owned = useMemo(
    () => (borrowed ? undefined : renew(committed.current, source as Tree, options)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the first tree and options are kept
    [borrowed],
  );

  // Insertion effects come first, so children's refs and effects already meet the new options.
  useInsertionEffect(() => {
    committed.current = owned;
    if (owned) owned.latest.options = options;
    reviseDeps();
  });
  useEffect(() => {
    if (owned) followers.get(owned.machine)!.forEach((lookAgain) => lookAgain());
  });
  useLifetime(owned?.machine);
  return owned?.machine ?? (source as Machine | undefined);
}

// Anything else goes to `createMachine`, which says what is wrong with it.
export const isMachine = (source: unknown): boolean => 'send' in Object(source);

/** Carries on from `previous`, if there is one and the tree still has the states that it is in. */
function renew(previous: Owned | undefined, tree: Tree, options?: MachineOptions): Owned {
  if (previous) {
    if (previous.machine.tree === tree) return previous;
    try {
      return own(tree, { ...options, from: previous.machine.checkpoint() });
    } catch {
      // The edit took those states away, so the machine starts again.
    }
  }
  return own(tree, options);
}

function own(tree: Tree, options: MachineOptions | undefined): Owned {
  const latest = { options };
  const machine = createMachine(tree, {
    ...options,
    deps() {
      const deps = latest.options?.deps ?? {};
      return typeof deps === 'function' ? deps() : deps;
    },
    onError: (error) => (latest.options?.onError ?? console.error)(error),
  });
  followers.set(machine, new Set());
  return { machine, latest };
}
