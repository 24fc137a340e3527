import { type Tree, TreeStateError } from '@treestate/core';
import fc from 'fast-check';
import { looseTree } from './trees.js';

export const MESSAGES: readonly string[] = ['a', 'b', 'c'];

/** Types in families, and the keys of `on` that take them. */
export const FAMILIES: readonly string[] = ['a.x', 'a.x.y'];
const FAMILY_KEYS = [...FAMILIES, 'a.*', 'a.x.*'];

interface Draft {
  [field: string]: unknown;
  states?: Record<string, Draft>;
}

/** Told which handler ran, by its state and its label. */
export type Witness = (state: string, label: string) => void;

/**
 * A tree with regions, history, final states and guarded moves, made from a list of dice rolls.
 * `isRich` adds `always`, prefix wildcards and moves to two regions.
 */
export function treeFrom(
  rolls: readonly number[],
  witness?: Witness,
  isRich = false,
): Tree | undefined {
  let next = 0;
  const roll = (sides: number): number => rolls[next++ % rolls.length]! % sides;
  const pick = <T>(items: readonly T[]): T => items[roll(items.length)]!;
  const drafts = new Map<string, Draft>();

  const grow = (name: string, depth: number): string[] => {
    const draft: Draft = {};
    drafts.set(name, draft);
    if (depth > 2 || (depth > 0 && roll(5) < 3)) {
      if (roll(5) === 0) draft.final = true;
      return [name];
    }
    const children = Array.from({ length: 2 + roll(2) }, (_, at) =>
      `${name}${at}`.replace('root', 'n'),
    );
    const inside = children.flatMap((child) => grow(child, depth + 1));
    draft.states = Object.fromEntries(children.map((child) => [child, drafts.get(child)!]));
    draft.parallel = roll(4) === 0;
    if (roll(3) === 0) {
      const history = {
        history: pick(['shallow', 'deep']),
        initial: roll(2) ? pick(inside) : undefined,
      };
      drafts.set(`${name}h`, (draft.states[`${name}h`] = history));
    }
    if (roll(3) === 0) draft.initial = pick(inside);
    return [name, ...inside];
  };
  grow('root', 0);

  let count = 0;
  const names = [...drafts.keys()];
  const handler = (state: string): object => {
    const label = `move${count++}.`;
    const run = witness && (() => witness(state, label));
    const when = roll(3) ? undefined : (ctx: { message: { pass?: boolean } }) => !!ctx.message.pass;
    return { label, run, when, to: pick(names), reenter: pick([true, true, true, false, 'root']) };
  };
  for (const [name, draft] of drafts) {
    if (draft.history || draft.final) continue;
    const types = [...MESSAGES, '*'].filter((type) => roll(type === '*' ? 12 : 3) === 0);
    const list = (): object[] => Array.from({ length: roll(4) ? 1 : 2 }, () => handler(name));
    draft.on = Object.fromEntries(types.map((type) => [type, list()]));
    if (draft.states && roll(3) === 0) draft.onDone = handler(name);
  }
  for (const [name, draft] of isRich ? drafts : []) {
    if (draft.history) continue;
    const redirect = (): object => ({
      ...handler(name),
      reenter: pick([undefined, undefined, undefined, undefined, true, false, 'root']),
      ...(roll(4) === 0 && { to: name }),
    });
    if (roll(5) === 0) draft.always = Array.from({ length: 1 + roll(2) }, redirect);
    const on = (draft.on ??= {}) as Record<string, object>;
    for (const key of FAMILY_KEYS) if (roll(10) === 0) on[key] = handler(name);
    if (draft.parallel) {
      const inside = (region: string): string =>
        pick(names.filter((each) => each.startsWith(region)));
      const to = Object.keys(draft.states!).slice(0, 2).map(inside);
      (drafts.get('root')!.on as Record<string, object>).c = { ...handler('root'), to };
    }
  }

  try {
    return looseTree(drafts.get('root')!);
  } catch (error) {
    if (error instanceof TreeStateError) return undefined;
    throw error;
  }
}

export const diceRolls: fc.Arbitrary<number[]> = fc
  .array(fc.noBias(fc.nat(9999)), { minLength: 200, maxLength: 200 })
  .filter((rolls) => !!treeFrom(rolls));
