import { createMachine } from '@treestate/core';
import { connectInspector } from '@treestate/devtools/remote';
import { oven } from '../../test/inspector/trees.js';

addEventListener('message', ({ data: url }) => {
  connectInspector(url);
  createMachine(oven).start();
});
