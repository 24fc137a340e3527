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
export {
  describeAlone,
  describeTree,
  type Drawable,
  isTree,
  isXStateGraph,
  nestingLimit,
} from './describe-tree.js';
export { type Edge, edgesOf } from './edges.js';
export { listOf, nameOf } from './fields.js';
export type {
  Graph,
  GraphHandler,
  GraphInvoke,
  GraphMachine,
  GraphState,
  MissingName,
  Trigger,
  XStateGraph,
} from './graph.js';
export { leavesOf } from './leaves.js';
export { type Nesting, nestingsOf } from './nestings.js';
export { Outline } from './outline.js';
export { isWildcard, keysFor } from './wildcards.js';
