import { listOf, type MissingName } from '../../graph/index.js';
import { hint } from '../../values/index.js';
import { implementationOf, type NameKind, type XMachine, type XNode } from './shapes.js';
import { asBuiltIn, referenceOf } from './wording.js';

const SINGULAR = { actions: 'action', actors: 'actor', delays: 'delay', guards: 'guard' } as const;

/** What a state refers to, in its definition and by way of the implementations that it names. */
export interface References {
  readonly missing: readonly MissingName[];
  /** The logic that its `spawnChild` actions start. */
  readonly spawned: readonly unknown[];
}

export function referencesOf(node: XNode, machine: XMachine): References {
  const missing: MissingName[] = [];
  const spawned: unknown[] = [];
  const seen = new Set<string>();

  /** What a name stands for, the first time that it is met. Anything else stands for itself. */
  const resolve = (kind: NameKind, code: unknown): unknown => {
    const name = kind === 'actors' && typeof code !== 'string' ? undefined : referenceOf(code);
    if (name === undefined) return code;
    if (seen.has(`${kind} ${name}`)) return undefined;
    seen.add(`${kind} ${name}`);
    const found = implementationOf(machine, kind, name);
    if (found === undefined) {
      const known = Object.keys(machine.implementations[kind]);
      missing.push({ kind: SINGULAR[kind], name, hint: hint(name, known) });
    }
    // A guard may be implemented as the name of another.
    return kind === 'guards' ? resolve(kind, found) : found;
  };
  const guard = (code: unknown): void =>
    listOf(asBuiltIn(resolve('guards', code), 'check')?.guards).forEach(guard);
  const action = (code: unknown): void => {
    const builtIn = asBuiltIn(resolve('actions', code), 'resolve');
    resolve('delays', builtIn?.delay);
    if (builtIn?.src) spawned.push(resolve('actors', builtIn.src));
  };

  listOf(node.config.entry).forEach(action);
  listOf(node.config.exit).forEach(action);
  if (node.type === 'compound') node.initial.actions.forEach(action);
  for (const { src } of listOf(node.config.invoke)) resolve('actors', src);
  for (const transition of [node.always ?? [], ...node.transitions.values()].flat()) {
    resolve('delays', transition.delay);
    guard(transition.guard);
    transition.actions.forEach(action);
  }
  return { missing, spawned };
}
