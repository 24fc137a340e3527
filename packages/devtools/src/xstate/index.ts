export { fromXState } from './from-xstate.js';

export type { XStateGraph } from '../graph/index.js';
