// All that the package runs of core, for the same reason as `vue.ts`.
export { createMachine, TreeStateError } from '@treestate/core';
