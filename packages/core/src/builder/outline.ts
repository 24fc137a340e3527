import { misspelt, quote } from '../base/text.js';
import { defineTree, type StateDefinition, type Tree, TreeStateError } from '../index.js';

// Turns states that name their parents into the nested definition that the engine takes.

export interface Described {
  readonly parent: string | undefined;
  /** Its definition, without its children. */
  readonly config: StateDefinition;
}

export const define = (definition: StateDefinition): Tree =>
  defineTree(definition as never) as Tree;

export function lookUp<T>(
  states: ReadonlyMap<string, T>,
  name: string,
  asker: string | undefined,
  role: string,
): T {
  const found = states.get(name);
  if (found) return found;
  const problem = `unknown ${role} ${misspelt(name, states.keys())}`;
  throw new TreeStateError('UNKNOWN_STATE', problem, { state: asker });
}

const MAX_DEPTH = 256;

export function nest(
  states: ReadonlyMap<string, Described>,
  pick: (config: StateDefinition) => StateDefinition,
): StateDefinition {
  const children = new Map([...states.keys()].map((name) => [name, [] as string[]]));
  for (const [name, { parent }] of states) {
    if (parent !== undefined) lookUp(children, parent, name, 'parent').push(name);
  }

  const unplaced = new Set(states.keys());
  const place = (name: string, depth: number): StateDefinition => {
    if (depth > MAX_DEPTH) {
      throw new TreeStateError(
        'TOO_DEEP',
        `nested over ${MAX_DEPTH} levels deep. Flatten the tree.`,
        { state: name },
      );
    }
    unplaced.delete(name);
    const { config } = states.get(name)!;
    const inside = children.get(name)!;
    if (!inside.length) return pick(config);
    return {
      ...pick(config),
      states: Object.fromEntries(inside.map((child) => [child, place(child, depth + 1)])),
    };
  };
  const root = place('root', 0);
  for (const name of unplaced) throw cycleAbove(name, states);
  return root;
}

/** A state whose parents all exist, and never lead to the root, is in a cycle or below one. */
function cycleAbove(name: string, states: ReadonlyMap<string, Described>): TreeStateError {
  const trail = new Set<string>();
  for (; !trail.has(name); name = states.get(name)!.parent!) trail.add(name);
  const cycle = [...trail, name]
    .slice([...trail].indexOf(name))
    .map(quote)
    .join(' → ');
  return new TreeStateError(
    'PARENT_CYCLE',
    `its parents form a cycle: ${cycle}. Change one parent.`,
    { state: name },
  );
}
