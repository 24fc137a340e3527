import {
  type Graph,
  type GraphHandler,
  type GraphInvoke,
  type GraphMachine,
  type GraphState,
  listOf,
  nestingLimit,
} from '../../graph/index.js';
import { historyTargetsOf, type Paths, pathsOf } from './paths.js';
import { referencesOf } from './references.js';
import {
  childMachinesOf,
  logicOf,
  isMachine,
  type XMachine,
  type XNode,
  type XTransition,
} from './shapes.js';
import { handlersOf } from './transitions.js';
import { actionsText, actorText, idOf } from './wording.js';

/** A machine's graph, and the way to it from the objects that a running actor reports. */
export interface Description {
  readonly graph: Graph;
  readonly paths: Paths;
  readonly handlers: ReadonlyMap<XTransition, GraphHandler>;
}

type Nest = (logic: unknown) => GraphMachine | undefined;

/** Describes a machine and those that it invokes. It runs none of the machine's functions. */
export function describeMachine(machine: XMachine): Description {
  const mayFollow = nestingLimit();
  // A machine that is invoked in several places has one graph, so that it is checked once.
  const graphs = new Map<XMachine, Graph>();
  const describe = (machine: XMachine, outer: readonly XMachine[]): Description => {
    const machines = [...outer, machine];
    return describeAlone(machine, (logic) => {
      if (!isMachine(logic)) return undefined;
      const isRecursive = machines.includes(logic);
      const follows = !isRecursive && mayFollow(machines.length);
      if (follows && !graphs.has(logic)) graphs.set(logic, describe(logic, machines).graph);
      const graph = follows ? graphs.get(logic) : undefined;
      return { id: idOf(logic), each: false, graph, isRecursive };
    });
  };
  return describe(machine, []);
}

const nameOnly: Nest = (logic) =>
  isMachine(logic) ? { id: idOf(logic), each: false, isRecursive: false } : undefined;

/** Describes a machine and, unless `nest` does more, only names those that it invokes. */
export function describeAlone(machine: XMachine, nest: Nest = nameOnly): Description {
  const paths = pathsOf(machine.root);
  const handlers = new Map<XTransition, GraphHandler>();

  const states = paths.nodes.map((node): GraphState => {
    const invokes = invokesOf(node, machine, nest);
    const own = handlersOf(node, invokes, paths);
    for (const [transition, handler] of own) handlers.set(transition, handler);
    const { missing, spawned } = referencesOf(node, machine);
    const kind = kindOf(node);
    const initial = kind === 'compound' ? node.initial : undefined;
    const starts = kind === 'history' ? historyTargetsOf(node) : (initial?.target ?? []);
    return {
      name: paths.nameOf(node),
      key: node.parent && node.key,
      shortName: paths.shortNameOf(node),
      parent: node.parent && paths.nameOf(node.parent),
      children: Object.values(node.states).map(paths.nameOf),
      kind,
      history: kind === 'history' ? node.history || 'shallow' : undefined,
      initial: starts.map(paths.nameOf),
      choosesInitial: false,
      description:
        [node.description, initial?.description && `initial: ${initial.description}`]
          .filter(Boolean)
          .join('\n') || undefined,
      tags: node.tags.map(String),
      hasData: false,
      // The node's own lists also hold the actions with which XState runs `after`.
      onEnter: actionsText(node.config.entry),
      onExit: actionsText(node.config.exit),
      effects: [],
      handlers: [...own.values()],
      isWrapped: false,
      xstate: {
        id: node.id,
        onInitial: actionsText(initial?.actions),
        invokes,
        spawns: [...spawned, ...(node.parent ? [] : unplacedIn(machine, paths))].flatMap(
          (logic) => nest(logic) ?? [],
        ),
        unimplemented: missing,
        allow: listOf(node.meta?.allow).filter((kind) => typeof kind === 'string'),
      },
    };
  });

  const graph: Graph = { library: 'xstate', id: idOf(machine), version: machine.version, states };
  return { graph, paths, handlers };
}

/** The machines among its `actors` that no state is seen to start. A function may `spawn` them. */
function unplacedIn(machine: XMachine, { nodes }: Paths): XMachine[] {
  const offered = Object.values(machine.implementations.actors).filter(isMachine);
  if (!offered.length) return [];
  const spawned = nodes.flatMap((node) => referencesOf(node, machine).spawned);
  const placed = new Set([...childMachinesOf(machine), ...spawned]);
  return offered.filter((each) => !placed.has(each));
}

function kindOf({ type, states }: XNode): GraphState['kind'] {
  if (type === 'history') return type;
  const hasSubstates = Object.values(states).some((child) => child.type !== 'history');
  if (type === 'final' || !hasSubstates) return type === 'final' ? type : 'leaf';
  return type === 'atomic' ? 'leaf' : type;
}

function invokesOf(node: XNode, machine: XMachine, nest: Nest): GraphInvoke[] {
  return listOf(node.config.invoke).map(({ src, id }, index) => ({
    id: node.invoke[index]!.id,
    alias: id,
    src: actorText(src),
    machine: nest(logicOf(machine, src)),
  }));
}
