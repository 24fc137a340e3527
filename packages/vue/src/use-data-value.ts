import type { DataName, DataOf, Machine, Schema, Snapshot } from '@treestate/core';
import { computed, type MaybeRefOrGetter, toValue, type WritableComputedRef } from './vue.js';
import { isOnServer, useSnapshot } from './use-snapshot.js';
import { createViewRef } from './views.js';

declare const process: { env: { NODE_ENV?: string } };

/** A state's data: `undefined` while the state is inactive, which the root never is. */
export type DataRef<S extends Schema, Name> = WritableComputedRef<
  Name extends 'root' ? DataOf<S, Name> : DataOf<S, Name> | undefined,
  DataOf<S, Name>
>;

/** What `toValue` gives for a source. */
type Held<Source> = Source extends { value: infer T } | (() => infer T) ? T : Source;

/**
 * A writable ref to one state's data. Assigning to it, or to a field at any depth, is a step of the
 * machine, so `v-model` works on both. Earlier snapshots stay as they were. While there is no
 * machine, the value is `undefined` and a write does nothing.
 *
 * @example
 * const form = useDataValue(machine, 'signedOut');
 * // <input v-if="form" v-model="form.address.city" />
 */
export function useDataValue<
  S extends Schema,
  Name extends DataName<S>,
  Given extends MaybeRefOrGetter<Machine<S> | undefined> = Machine<S>,
>(
  machine: MaybeRefOrGetter<Machine<S>> | Given | NoInfer<MaybeRefOrGetter<Machine<S> | undefined>>,
  name: Name,
): undefined extends Held<Given>
  ? WritableComputedRef<DataOf<S, Name> | undefined, DataOf<S, Name>>
  : DataRef<S, Name>;
export function useDataValue(
  machine: MaybeRefOrGetter<Machine | undefined>,
  name: string,
): unknown {
  const snapshot = useSnapshot(machine, true);
  // Throws for a misspelt name, which would otherwise pass for an inactive state.
  toValue(machine)?.data(name);
  return createViewRef(
    computed(() => Object.getOwnPropertyDescriptor(snapshot.value?.data ?? {}, name)?.value),
    (change) => {
      try {
        if (process.env.NODE_ENV !== 'production')
          reportEarlyWrite(toValue(machine), snapshot.value);
      } catch {
        // A page with no bundler has no `process`, and counts as production.
      }
      return toValue(machine)?.data(name).update(change);
    },
  );
}

/** What has been read from a stand-in for the saved data must not be written back. */
function reportEarlyWrite(machine: Machine | undefined, shown: Snapshot | undefined): void {
  // After an `await`, Vue no longer says that this is a server.
  if (!machine || !shown || isOnServer() || !('document' in globalThis)) return;
  const isLoading = machine.snapshot.status === 'created' && machine.snapshot.pending;
  const isHeldBack = shown !== machine.snapshot && shown === machine.serverSnapshot;
  if (!isLoading && !isHeldBack) return;
  console.error(
    'Treestate: data was written before the ref showed the save, and may replace saved data. ' +
      'Write from onMounted or, with an asynchronous store, once the machine has started.',
  );
}
