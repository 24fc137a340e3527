import type { Machine, Snapshot } from '@treestate/core';
import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  onMounted,
  type ShallowRef,
  shallowRef,
  ssrContextKey,
  toValue,
  watch,
} from './vue.js';
import { isolate } from './isolate.js';

/**
 * What the server's HTML shows of a machine, where that is more than its initial snapshot: the
 * changes made while components were being set up. Hydration repeats those, and so gets the same.
 */
const rendered = new WeakMap<Machine, Snapshot>();

export const isOnServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/** Keeps a ref up to date with a machine's snapshot, until the effect scope ends. */
export function useSnapshot(
  source: MaybeRefOrGetter<Machine | undefined>,
): ShallowRef<Snapshot | undefined> {
  const snapshot = shallowRef<Snapshot>();
  // Only a component that is hydrating has an element before its first render.
  const hydrating = getCurrentInstance()?.vnode.el;
  let matchesServer = hydrating || isOnServer();

  // A machine has a `serverSnapshot` if it resumes from a save that the server cannot see.
  const show = (machine: Machine | undefined): void => {
    snapshot.value = matchesServer
      ? (machine?.serverSnapshot ?? rendered.get(machine!) ?? machine?.initialSnapshot)
      : machine?.snapshot;
  };

  watch(
    () => isolate(toValue(source)),
    (machine, _, onCleanup) => {
      show(machine);
      if (!machine) return;
      onCleanup(
        machine.subscribe(() => {
          if (matchesServer) rendered.set(machine, machine.snapshot);
          show(machine);
        }),
      );
    },
    // Only a synchronous watcher lasts through a server render, and is cleaned up after it.
    { immediate: true, flush: 'sync' },
  );

  if (hydrating) {
    onMounted(() => {
      matchesServer = false;
      show(toValue(source));
    });
  }
  return snapshot;
}
