import { type Graph, isWildcard, keysFor } from '../graph/index.js';
import { nearSpelling } from '../values/index.js';

/** A state's name, after those of the states that nest its machine. */
export type StatePath = readonly string[];

/** What to tell someone whose message no state took. */
export interface Unhandled {
  /** The states that have a handler for it, in tree order, other than the active ones. */
  readonly handledIn: readonly StatePath[];
  /** The type that was probably meant, if the tree does not know this one. */
  readonly suggestion?: string;
}

interface Taker {
  readonly path: StatePath;
  /** Its keys in `on`. */
  readonly keys: readonly string[];
}

const takersByGraph = new WeakMap<Graph, readonly Taker[]>();

/** `active` names the states that were asked, and so are no answer. */
export function whyUnhandled(graph: Graph, type: string, active: readonly string[]): Unhandled {
  if (type.startsWith('$')) return { handledIn: [] };
  const takers = takersOf(graph);
  const fitting = keysFor(type);
  // A `'*'` takes any spelling, and is no sign that this one is right.
  const isKnown = takers.some(({ keys }) =>
    keys.some((key) => key !== '*' && fitting.includes(key)),
  );
  const types = isKnown ? [] : takers.flatMap(({ keys }) => keys.filter((key) => !isWildcard(key)));
  const suggestion = nearSpelling(type, new Set(types));
  if (suggestion !== undefined) return { handledIn: [], suggestion };
  const handledIn = takers
    .filter(({ keys }) => keys.some((key) => fitting.includes(key)))
    .map(({ path }) => path)
    .filter((path) => path.length > 1 || !active.includes(path[0]!));
  return { handledIn };
}

function takersOf(graph: Graph): readonly Taker[] {
  let takers = takersByGraph.get(graph);
  if (takers) return takers;
  takers = graph.states.flatMap(({ name, handlers, machine }) => {
    const keys = handlers.flatMap(({ trigger }) =>
      trigger.kind === 'message' ? trigger.type : [],
    );
    const nested = machine?.forwards && machine.graph ? takersOf(machine.graph) : [];
    return [
      ...(keys.length ? [{ path: [name], keys }] : []),
      ...nested.map(({ path, keys }) => ({ path: [name, ...path], keys })),
    ];
  });
  takersByGraph.set(graph, takers);
  return takers;
}
