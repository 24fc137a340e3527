import type { DataName, DataOf, DataValue, Machine, Schema } from '@treestate/core';
import { computed, isProxy, type MaybeRefOrGetter, toValue, type WritableComputedRef } from 'vue';
import { useSelector } from './use-selector.js';

/** A state's data: `undefined` while the state is inactive, which the root never is. */
export type DataRef<S extends Schema, Name> = WritableComputedRef<
  Name extends 'root' ? DataOf<S, Name> : DataOf<S, Name> | undefined,
  DataOf<S, Name>
>;

/**
 * A writable ref to one state's data. Assigning to it, or to one of its fields, is a step of the
 * machine, so `v-model` works on both. In development, anything deeper is frozen.
 *
 * @example
 * const form = useDataValue(machine, 'signedOut');
 * // <input v-if="form" v-model="form.email" />
 */
export function useDataValue<S extends Schema, Name extends DataName<S>>(
  machine: MaybeRefOrGetter<Machine<S>>,
  name: Name,
): DataRef<S, Name>;
export function useDataValue(machine: MaybeRefOrGetter<Machine>, name: string): unknown {
  // Throws for a misspelt name, which would otherwise pass for an inactive state.
  toValue(machine).data(name);
  const update: Update = (change) => toValue(machine).data(name).update(change);
  const value = useSelector(machine, ({ data }) =>
    Object.hasOwn(data, name) ? data[name] : undefined,
  );
  return computed({
    get: () => withWritableFields(value.value, update),
    set: (next) => update(() => next),
  });
}

// Bundlers replace this, as they must for Vue itself.
declare const process: { env: { NODE_ENV?: string } };

type Update = DataValue<unknown>['update'];

const isPlain = (value: unknown): value is object =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

/**
 * Makes a deep write throw. It would otherwise change earlier snapshots, and the tree's own `data`
 * for every other machine, unseen. Freezing keeps identity, which a read-only proxy would not.
 */
function freeze(value: unknown): void {
  if ((isPlain(value) || Array.isArray(value)) && !isProxy(value) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
}

/** A snapshot's data must never change in place, so a write to a field replaces the whole. */
function withWritableFields(data: unknown, update: Update): unknown {
  if (process.env.NODE_ENV !== 'production') freeze(data);
  if (!isPlain(data)) return data;
  // Over a copy, because a proxy may not accept a write that a frozen target would refuse.
  return new Proxy(
    { ...data },
    {
      set(_, field, value) {
        update((old) => ({ ...old!, [field]: value }));
        return true;
      },
      // Only the copy would lose the field.
      deleteProperty: () => false,
    },
  );
}
