import type { DataName, DataOf, Machine, Schema } from '@treestate/core';
import { computed, type MaybeRefOrGetter, toValue, type WritableComputedRef } from './vue.js';
import { useSelector } from './use-selector.js';
import { unwrap, type Update, viewOf, type Views } from './views.js';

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
  // Throws for a misspelt name, which would otherwise pass for an inactive state.
  toValue(machine)?.data(name);
  const update: Update = (change) => toValue(machine)?.data(name).update(change);
  const views: Views = new WeakMap();
  const value = useSelector(machine, (snapshot) => {
    return snapshot && Object.hasOwn(snapshot.data, name) ? snapshot.data[name] : undefined;
  });
  return computed({
    get: () => viewOf(value.value, update, views, name),
    set: (next) => update(() => unwrap(next)),
  });
}
