import { createMachine, defineTree } from '@treestate/core';
import { mountInspector } from '@treestate/devtools/inspector';

mountInspector();

const lamp = defineTree({
  id: 'lamp',
  states: { dark: { on: { flip: 'lit' } }, lit: { on: { flip: 'dark' } } },
});
createMachine(lamp).start();
