import type { DataKey, Machine, Snapshot } from '@treestate/core';
import {
  createMachineContext,
  useDataValue,
  useMachine,
  useMachineRef,
  useSelector,
} from '@treestate/react';
import { expectTypeOf } from 'vitest';
import { counter, type Counter, greeter } from '../common/trees.js';

type Draft = { title: string; saved: boolean };

export function useInferredTypes() {
  const [snapshot, send, machine] = useMachine(counter);
  expectTypeOf(snapshot).toEqualTypeOf<Snapshot<Counter>>();
  expectTypeOf(useMachine(machine)[0]).toEqualTypeOf<Snapshot<Counter>>();
  expectTypeOf(useMachineRef(counter)).toEqualTypeOf<Machine<Counter>>();
  expectTypeOf(useSelector(machine, ({ data }) => data.root.count)).toEqualTypeOf<number>();
  expectTypeOf(useDataValue(machine, 'root')).toEqualTypeOf<{ count: number }>();
  expectTypeOf(useDataValue(machine, 'editing')).toEqualTypeOf<Draft | undefined>();
  expectTypeOf(useDataValue(machine, 'editing', (d) => d.title)).toEqualTypeOf<
    string | undefined
  >();
  if (snapshot.matches('editing')) expectTypeOf(snapshot.data.editing.title).toBeString();

  // error TS18048: the state may be inactive
  void snapshot.data.editing.title;
  // error TS2345: no such message
  send('remove');
  // error TS2345: the message needs its text
  send('note');
  // error TS2345: the state has no data
  useDataValue(machine, 'viewing');
  // error TS2322: what is expected of the result does not change what it is
  const text: string | undefined = useDataValue(machine, 'editing');
  return text;
}

export function useChild(child: Machine<Counter> | undefined) {
  const [snapshot, send] = useMachine(child);
  expectTypeOf(snapshot).toEqualTypeOf<Snapshot<Counter> | undefined>();
  expectTypeOf(useSelector(child, (s) => s?.data.root.count)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useDataValue(child, 'root', (d) => d.count)).toEqualTypeOf<number | undefined>();
  send('add');
  // error TS18048: there may be no machine
  useSelector(child, (s) => s.state);
  // error TS2345: no such message
  send('remove');
}

export function useKeys(machine: Machine, key: DataKey<{ since: number }>) {
  expectTypeOf(useDataValue(machine, key)).toEqualTypeOf<{ since: number } | undefined>();
  expectTypeOf(useDataValue(machine, key, (d) => d.since)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useDataValue(machine, 'untyped')).toBeUnknown();
}

export function useOptions(machine: Machine<Counter>) {
  useMachine(greeter, { deps: { greet: (from) => expectTypeOf(from).toBeString() } });
  // error TS2554: deps are required
  useMachineRef(greeter);
  // error TS2345: here too
  useMachine(greeter);
  // error TS2322: the wrong deps
  useMachine(greeter, { deps: { greet: 'hello' } });
  // error TS2345: a running machine takes no options
  useMachine(machine, { passive: true });
}

const Counting = createMachineContext(counter);
const Greeting = createMachineContext(greeter);

export function Providers({ machine }: { machine: Machine<Counter> }) {
  expectTypeOf(Counting.useSelector(({ data }) => data.root.count)).toEqualTypeOf<number>();
  expectTypeOf(Counting.useDataValue('editing')).toEqualTypeOf<Draft | undefined>();
  return [
    <Counting.Provider />,
    <Counting.Provider machine={machine} />,
    <Greeting.Provider options={{ deps: { greet() {} } }} />,
    // error TS2322: deps are required
    <Greeting.Provider />,
    // error TS2322: a machine of another tree
    <Greeting.Provider machine={machine} />,
    // error TS2322: a running machine takes no options
    <Counting.Provider machine={machine} options={{}} />,
  ];
}
