import { useDataValue, useMachineRef } from '@treestate/vue';
import { expect, expectTypeOf, it } from 'vitest';
import { lamp, lit } from '../../react/test/common/lamp.js';
import { inScope } from './support/vue.js';

it("a builder's key reads and writes its state's data, and carries the type", () => {
  const [machine] = inScope(() => useMachineRef(lamp));
  const [data] = inScope(() => useDataValue(machine, lit));
  machine.send('toggle');
  data.value!.watts += 20;
  expect(machine.data(lit).value).toEqual({ watts: 60 });
  expectTypeOf(data.value).toEqualTypeOf<{ watts: number } | undefined>();
});
