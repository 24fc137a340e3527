export { extendStates } from './extend-states.js';
export { dataKey, dataOf, rootKey, stateKey } from './keys.js';
export { TreeBuilder } from './tree-builder.js';

export type { BuiltSchema } from './contexts.js';
export type { StateExtension } from './extend-states.js';
export type { Filter } from './filters.js';
export type { HandlerBuilder } from './handler-types.js';
export type { DataStateKey, StateKey } from './keys.js';
export type { StateBuilder } from './state-types.js';
