import type { Graph, GraphHandler, GraphInvoke, GraphState } from '../../graph/index.js';
import { Diagram } from '../../inspector/record/diagram.js';
import { type Description, describeAlone } from '../describe/describe-machine.js';
import { isMachine, type XMachine, type XNode } from '../describe/shapes.js';
import type { XSnapshot } from './inspection.js';

/** What the actors of one logic share. */
export interface Definition {
  readonly diagram: Diagram;
  /** Absent for a promise, a callback and their kin. */
  readonly machine?: Description & { readonly root: XNode };
  /** The names of the active states, in definition order. */
  activeIn(snapshot: XSnapshot): string[];
  /** The first state and handler for exactly this type of event. */
  handlerFor(type: string): { state: string; handler: GraphHandler } | undefined;
  /** The invoke that gives a child this id, and its state. Several states may use one id. */
  invokerOf(
    id: string,
    active: () => readonly string[],
  ): (GraphInvoke & { state: string }) | undefined;
}

const definitions = new WeakMap<XMachine, Definition>();
let plain: Definition | undefined;

export function definitionOf(logic: unknown): Definition {
  if (!isMachine(logic)) return (plain ??= ofPlainActors());
  if (!definitions.has(logic)) definitions.set(logic, ofMachine(logic));
  return definitions.get(logic)!;
}

/** The states that a snapshot's `value` names, and the root. */
export function nodesIn(node: XNode, value: unknown): XNode[] {
  const inner = typeof value === 'string' ? [[value, {}] as const] : Object.entries(value ?? {});
  return [node, ...inner.flatMap(([key, below]) => nodesIn(node.states[key]!, below))];
}

function ofMachine(logic: XMachine): Definition {
  const description = describeAlone(logic);
  const { graph, paths } = description;
  const diagram = new Diagram(graph);
  const { outline } = diagram;
  const byEvent = new Map(
    graph.states
      .flatMap(({ name: state, handlers }) => handlers.map((handler) => ({ state, handler })))
      .map((found) => [found.handler.event, found] as const)
      .reverse(),
  );
  const invokes = graph.states.flatMap(({ name: state, xstate }) =>
    xstate!.invokes.map((invoke) => ({ ...invoke, state })),
  );
  const placeOf = (name: string): number => outline.indexOf(outline.get(name));
  return {
    diagram,
    machine: { ...description, root: logic.root },
    activeIn: ({ value }) =>
      nodesIn(logic.root, value)
        .map(paths.nameOf)
        .sort((a, b) => placeOf(a) - placeOf(b)),
    handlerFor: (type) => byEvent.get(type),
    invokerOf: (id, active) => {
      const same = invokes.filter((invoke) => invoke.id === id);
      return same.find(({ state }) => active().includes(state)) ?? same[0];
    },
  };
}

/** An actor that is not a machine has no states, so its chart shows its status. */
function ofPlainActors(): Definition {
  const statuses = ['active', 'done', 'error', 'stopped'];
  const state = (name: string, more: Partial<GraphState>): GraphState => ({
    ...{ name, kind: 'leaf', children: [], initial: [], tags: [], effects: [], handlers: [] },
    ...{ choosesInitial: false, hasData: false, isWrapped: false },
    ...more,
  });
  const graph: Graph = {
    id: 'status (not a machine)',
    states: [
      state('root', { kind: 'compound', children: statuses, initial: ['active'] }),
      ...statuses.map((name) => state(name, { parent: 'root' })),
    ],
  };
  return {
    diagram: new Diagram(graph),
    activeIn: ({ status }) => ['root', status],
    handlerFor: () => undefined,
    invokerOf: () => undefined,
  };
}
