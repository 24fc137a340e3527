import type { XStateGraph } from '../graph/index.js';
import { describeMachine } from './describe/describe-machine.js';
import { assertMachine } from './describe/shapes.js';

/**
 * Describes an XState 5 machine, for `toText`, `toSvg`, `toDot`, `toMermaid` and `analyze` to take in
 * place of a tree. It runs none of the machine's guards, actions or actors.
 *
 * @example
 * console.log(toText(fromXState(machine), actor.getSnapshot()));
 */
export function fromXState(machine: { readonly getStateNodeById: unknown }): XStateGraph {
  assertMachine(machine);
  return describeMachine(machine).graph as XStateGraph;
}
