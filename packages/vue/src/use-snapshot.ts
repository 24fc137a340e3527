import type { Machine, Snapshot } from '@treestate/core';
import {
  getCurrentInstance,
  hasInjectionContext,
  inject,
  type MaybeRefOrGetter,
  onBeforeMount,
  type ShallowRef,
  shallowRef,
  ssrContextKey,
  toValue,
  watchPostEffect,
  watchSyncEffect,
} from './vue.js';
import { isolate } from './isolate.js';

/**
 * What the server's HTML shows of a machine, where that is more than its initial snapshot: the
 * changes made while components were being set up. Hydration repeats those, and so gets the same.
 */
const rendered = new WeakMap<Machine, Snapshot>();

export const isOnServer = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null);

/**
 * Keeps a ref up to date with a machine's snapshot, until the effect scope ends. With `forWriting`,
 * hydration shows the server's snapshot only from the first render, so that a write in `setup`
 * builds on what the machine holds.
 */
export function useSnapshot(
  source: MaybeRefOrGetter<Machine | undefined>,
  forWriting?: boolean,
): ShallowRef<Snapshot | undefined> {
  const snapshot = shallowRef<Snapshot>();
  // Only a component that is hydrating has an element before its first render.
  const instance = getCurrentInstance();
  const hydrating = instance?.vnode.el;
  let matchesServer = hydrating || isOnServer();
  const heldBack = shallowRef(hydrating ? !forWriting : matchesServer);

  // Only a synchronous watcher lasts through a server render, and is cleaned up after it.
  watchSyncEffect((onCleanup) => {
    const machine = isolate(toValue(source));
    // A machine has a `serverSnapshot` if it resumes from a save that the server cannot see.
    const show = (): void => {
      snapshot.value = heldBack.value
        ? (machine?.serverSnapshot ?? rendered.get(machine!) ?? machine?.initialSnapshot)
        : machine?.snapshot;
    };
    show();
    if (!machine) return;
    onCleanup(
      machine.subscribe(() => {
        if (matchesServer) rendered.set(machine, machine.snapshot);
        show();
      }),
    );
  });

  if (hydrating) {
    onBeforeMount(() => (heldBack.value = matchesServer));
    // Renders the save ahead of the children's `onMounted`, which may write their props back.
    watchPostEffect(() => {
      heldBack.value = matchesServer = false;
      if (toValue(source)?.serverSnapshot) instance.update();
    });
  }
  return snapshot;
}
