import type { Machine, Schema, Snapshot } from '@treestate/core';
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
} from 'vue';

/**
 * What the server's HTML shows of a machine, where that is more than its initial snapshot: the
 * changes made while components were being set up. Hydration repeats those, and so gets the same.
 */
const rendered = new WeakMap<Machine, Snapshot>();

export const isOnServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/** Keeps a ref up to date with a machine's snapshot, until the effect scope ends. */
export function useSnapshot<S extends Schema>(
  source: MaybeRefOrGetter<Machine<S>>,
): ShallowRef<Snapshot<S>>;
export function useSnapshot(source: MaybeRefOrGetter<Machine>): ShallowRef {
  const snapshot = shallowRef<Snapshot>();
  // Only a component that is hydrating has an element before its first render.
  const hydrating = getCurrentInstance()?.vnode.el;
  let matchesServer = hydrating || isOnServer();

  watch(
    () => toValue(source),
    (machine, _, onCleanup) => {
      snapshot.value = matchesServer
        ? (rendered.get(machine) ?? machine.initialSnapshot)
        : machine.snapshot;
      onCleanup(
        machine.subscribe((next) => {
          if (matchesServer) rendered.set(machine, next);
          snapshot.value = next;
        }),
      );
    },
    // Only a synchronous watcher lasts through a server render, and is cleaned up after it.
    { immediate: true, flush: 'sync' },
  );

  if (hydrating) {
    onMounted(() => {
      matchesServer = false;
      snapshot.value = toValue(source).snapshot;
    });
  }
  return snapshot;
}
