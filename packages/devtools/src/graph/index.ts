export { captionOf, delayText, detailsOf, titleOf, traitsOf, triggerText } from './captions.js';
export { describeTree, isTree } from './describe-tree.js';
export { type Edge, edgesOf } from './edges.js';
export type { Graph, GraphHandler, GraphState, Trigger } from './graph.js';
export { Outline } from './outline.js';
