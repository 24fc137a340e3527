export { fromXState } from './from-xstate.js';
export { inspectXState } from './inspect-xstate.js';

export type { XStateGraph } from '../graph/index.js';
