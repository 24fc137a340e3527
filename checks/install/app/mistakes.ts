// Types that had decayed to `any` would let the rest of the app compile, but not this file.
import { createMachine, defineTree } from '@treestate/core';
import { useDataValue as useReactData } from '@treestate/react';
import { useDataValue as useVueData } from '@treestate/vue';
import { type Lamp, lamp } from './lamp.js';

const machine = createMachine(lamp);

// @ts-expect-error -- no such message
machine.send('kick');
// @ts-expect-error -- the state may be inactive
console.log(machine.snapshot.data.lit.watts);
// @ts-expect-error -- no such data
useReactData(machine, 'dark');
// @ts-expect-error -- no such data
useVueData(machine, 'dark');

defineTree<Lamp>()({
  states: {
    // @ts-expect-error -- the target needs an input
    dark: { on: { press: 'lit' } },
    lit: { data: { watts: 0 } },
  },
});
