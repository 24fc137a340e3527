export {
  captionOf,
  delayText,
  descriptionLines,
  detailsOf,
  handlerNote,
  stateNote,
  titleOf,
  traitsOf,
  triggerText,
} from './captions.js';
export { describeAlone, describeTree, isTree, nestingLimit } from './describe-tree.js';
export { type Edge, edgesOf } from './edges.js';
export type { Graph, GraphHandler, GraphState, Trigger } from './graph.js';
export { Outline } from './outline.js';
export { isWildcard, keysFor } from './wildcards.js';
