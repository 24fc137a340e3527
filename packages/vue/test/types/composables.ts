import type { DataKey, Machine, Snapshot } from '@treestate/core';
import {
  createMachineContext,
  useDataValue,
  useMachine,
  useMachineRef,
  useSelector,
} from '@treestate/vue';
import { defineStore } from 'pinia';
import { expectTypeOf } from 'vitest';
import { type MaybeRefOrGetter, reactive, ref, shallowRef } from 'vue';
import { counter, type Counter, greeter } from '../support/trees.js';

type Draft = { title: string; saved: boolean };
const countOf = ({ data }: Snapshot<Counter>) => data.root.count;

const { snapshot, send, machine } = useMachine(counter);
expectTypeOf(snapshot.value).toEqualTypeOf<Snapshot<Counter>>();
expectTypeOf(useMachineRef(counter)).toEqualTypeOf<Machine<Counter>>();
expectTypeOf(useMachine(machine).machine).toEqualTypeOf<Machine<Counter>>();
expectTypeOf(useSelector(machine, countOf).value).toBeNumber();
expectTypeOf(useDataValue(machine, 'root').value).toEqualTypeOf<{ count: number }>();
expectTypeOf(useDataValue(machine, 'editing').value).toEqualTypeOf<Draft | undefined>();
if (snapshot.value.matches('editing')) expectTypeOf(snapshot.value.data.editing.title).toBeString();

// error TS2540: only the machine makes snapshots
snapshot.value = machine.snapshot;
// error TS2345: no such message
send('remove');
// error TS2345: the state has no data
useDataValue(machine, 'viewing');
// error TS2322: a write cannot make a state inactive
useDataValue(machine, 'editing').value = undefined;

// Vue's types map over what `ref` and `reactive` hold, and the schema has to survive that.
const store = defineStore('counter', () => useMachine(counter))();
expectTypeOf(useSelector(shallowRef(machine), (s) => s.data.root.count).value).toBeNumber();
expectTypeOf(useSelector(ref(machine), (s) => s.data.root.count).value).toBeNumber();
expectTypeOf(useDataValue(reactive({ machine }).machine, 'root').value.count).toBeNumber();
expectTypeOf(useDataValue(store.machine, 'root').value.count).toBeNumber();
expectTypeOf(useMachine(ref(machine)).snapshot.value.data.root.count).toBeNumber();
expectTypeOf(useMachine(() => machine).snapshot.value.data.root.count).toBeNumber();
if (store.snapshot.matches('editing')) expectTypeOf(store.snapshot.data.editing.title).toBeString();

const child = shallowRef<Machine<Counter>>();
declare const anyForm: MaybeRefOrGetter<Machine<Counter> | undefined>;
expectTypeOf(useDataValue(anyForm, 'root').value).toEqualTypeOf<{ count: number } | undefined>();
expectTypeOf(useMachine(child).snapshot.value).toEqualTypeOf<Snapshot<Counter> | undefined>();
expectTypeOf(useSelector(child, (s) => s?.data.root.count).value).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(useDataValue(child, 'root').value).toEqualTypeOf<{ count: number } | undefined>();
expectTypeOf(useDataValue(() => child.value, 'root').value).toEqualTypeOf<
  { count: number } | undefined
>();
expectTypeOf(useDataValue(child.value, 'root').value).toEqualTypeOf<
  { count: number } | undefined
>();
// error TS18048: there may be no machine
useSelector(child, (s) => s.state);

export function useKeys(built: Machine, key: DataKey<{ since: number }>) {
  expectTypeOf(useDataValue(built, key).value).toEqualTypeOf<{ since: number } | undefined>();
  expectTypeOf(useDataValue(built, 'untyped').value).toBeUnknown();
}

useMachine(greeter, { deps: { greet: (from) => expectTypeOf(from).toBeString() } });
useMachine(greeter, { deps: ref({ greet() {} }) });
useMachine(greeter, { deps: () => ({ greet() {} }) });
// error TS2554: deps are required
useMachineRef(greeter);
// error TS2345: here too
useMachineRef(greeter, {});
// error TS2322: the wrong deps
useMachine(greeter, { deps: ref({ greet: 'hello' }) });

const Counting = createMachineContext(counter);
const Greeting = createMachineContext(greeter);
Counting.provide();
Counting.provide(machine);
Greeting.provide({ deps: ref({ greet() {} }) });
expectTypeOf(Counting.useSelector(countOf).value).toBeNumber();
expectTypeOf(Counting.useDataValue('editing').value).toEqualTypeOf<Draft | undefined>();
// error TS2345: deps are required
Greeting.provide();
// error TS2345: a machine of another tree
Greeting.provide(machine);
