import { listOf, nameOf } from '../../graph/index.js';
import { listText, preview } from '../../values/index.js';
import { isMachine, type XMachine } from './shapes.js';

// Guards, actions and actors in a few words, close to how their author wrote them. As everywhere in
// a graph, `''` stands for a function that has no name.

/** One of XState's own guards or actions: a function that carries its arguments as fields. */
export type BuiltIn = Readonly<Record<string, unknown>>;

const UNNAMED = '…';
const PARAMS_LENGTH = 32;

export const asBuiltIn = (code: unknown, mark: 'check' | 'resolve'): BuiltIn | undefined =>
  typeof code === 'function' && mark in code ? (code as unknown as BuiltIn) : undefined;

/** The name in `'save'` or `{ type: 'save' }`. */
export function referenceOf(code: unknown): string | undefined {
  const name = typeof code === 'object' ? (code as { type?: unknown } | null)?.type : code;
  return typeof name === 'string' ? name : undefined;
}

function plainText(code: unknown, ...fields: string[]): string {
  if (typeof code === 'function') return nameOf(code, ...fields)!;
  const { params } = (code ?? {}) as { params?: unknown };
  const isFixed = params !== undefined && typeof params !== 'function';
  const name = referenceOf(code) ?? '';
  return isFixed ? `${name}(${preview(params, { length: PARAMS_LENGTH })})` : name;
}

export function guardText(guard: unknown): string {
  const builtIn = asBuiltIn(guard, 'check');
  if (!builtIn) return plainText(guard, 'guard');
  const { guards, stateValue } = builtIn;
  if (!Array.isArray(guards)) {
    return `stateIn(${typeof stateValue === 'string' ? stateValue : preview(stateValue)})`;
  }
  const members = guards.map((member) => guardText(member) || UNNAMED);
  return `${operatorOf(builtIn)}(${members.join(', ')})`;
}

/** A minifier renames `and`, `or` and `not`, so they are told apart by their truth tables. */
function operatorOf({ check }: BuiltIn): string {
  const answer = (...values: boolean[]): unknown =>
    (check as (...args: object[]) => unknown)(
      { machine: {} },
      {},
      { guards: values.map((value) => () => value) },
    );
  return answer(false) ? 'not' : answer(true, false) ? 'or' : 'and';
}

/** `undefined` if there are none. */
export function actionsText(actions: unknown): string | undefined {
  const texts = listOf(actions).map(actionText);
  return texts.length > 1 ? texts.map((text) => text || UNNAMED).join(', ') : texts[0];
}

function actionText(action: unknown): string {
  const builtIn = asBuiltIn(action, 'resolve');
  if (!builtIn) return plainText(action, 'actions', 'entry', 'exit');
  const { assignment, event, to, src, sendId, actorRef } = builtIn;
  const kind = String(builtIn.type).replace(/^xstate\./, '');
  const call = (name: string, ...args: unknown[]): string => {
    const known = args.map((arg) => (typeof arg === 'string' && arg) || UNNAMED);
    return known.every((arg) => arg === UNNAMED) ? name : `${name}(${known.join(', ')})`;
  };
  switch (kind) {
    case 'assign':
      return call(kind, listText(Object.keys(assignment ?? {}), 3));
    case 'sendTo':
      return to === '#_parent'
        ? call('sendParent', referenceOf(event))
        : call(kind, to, referenceOf(event));
    case 'spawnChild':
      return call(kind, actorText(src));
    default:
      return call(kind, referenceOf(event) ?? sendId ?? actorRef);
  }
}

/** The `src` of an invoke or a spawn: a name, a machine, or what `fromPromise` and its kin return. */
export function actorText(src: unknown): string {
  if (typeof src === 'string') return src;
  if (isMachine(src)) return idOf(src) ?? '';
  const code = (src as { config?: unknown } | undefined)?.config;
  return typeof code === 'function' ? nameOf(code)! : '';
}

/** Without the `(machine)` that XState puts in its place. */
export const idOf = (machine: XMachine): string | undefined => machine.config.id || undefined;
