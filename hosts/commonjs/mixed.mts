// An ES module uses a tree that a CommonJS module made, so both must see the same types.
import { createMachine } from '@treestate/core';
import { lamp } from './lamp.js';

const machine = createMachine(lamp).start();
machine.send('press');
const watts: number | undefined = machine.snapshot.data.lit?.watts;
console.log(watts);
machine.stop();
