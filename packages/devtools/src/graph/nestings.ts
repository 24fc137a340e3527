import type { Graph, GraphState } from './graph.js';

/** A machine that is drawn inside a state. */
export interface Nesting {
  readonly graph: Graph;
  /** Its key in a snapshot's `children`. */
  readonly key: string;
  /** That key holds many machines. */
  readonly each: boolean;
}

/** The machine that a state nests, or those that it invokes, as far as they are followed. */
export function nestingsOf({ name, machine, xstate }: GraphState): Nesting[] {
  return (xstate?.invokes ?? [{ id: name, machine }]).flatMap(({ id, machine }) =>
    machine?.graph ? { graph: machine.graph, key: id, each: machine.each } : [],
  );
}
