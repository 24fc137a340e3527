import { captionOf } from './captions.js';
import type { Graph, GraphHandler } from './graph.js';

/** An arrow from a handler's state to one of its targets. */
export interface Edge {
  readonly source: string;
  readonly target: string;
  readonly caption: string;
  readonly handler: GraphHandler;
}

/** Every arrow of a graph but those to initial states, in definition order. */
export function edgesOf(graph: Graph): Edge[] {
  return graph.states.flatMap(({ name: source, handlers }) =>
    handlers.flatMap((handler) =>
      handler.targets.map((target) => ({ source, target, caption: captionOf(handler), handler })),
    ),
  );
}
