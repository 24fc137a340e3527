import { renderHook } from '@testing-library/react';
import { createMachineContext, useDataValue } from '@treestate/react';
import { expect, expectTypeOf, it } from 'vitest';
import { lamp, lit } from './common/lamp.js';
import { settle } from './support/react.js';

it("a builder's key reads its state's data, and carries the type", async () => {
  const Lamp = createMachineContext(lamp);
  const { result } = renderHook(
    () => {
      const machine = Lamp.useMachineRef();
      const watts = Lamp.useDataValue(lit, (data) => data.watts);
      return { machine, watts, data: useDataValue(machine, lit) };
    },
    { wrapper: Lamp.Provider },
  );
  await settle(() => result.current.machine.send('toggle'));
  expect(result.current).toMatchObject({ watts: 40, data: { watts: 40 } });
  expectTypeOf(result.current.watts).toEqualTypeOf<number | undefined>();
  expectTypeOf(result.current.data).toEqualTypeOf<{ watts: number } | undefined>();
});
