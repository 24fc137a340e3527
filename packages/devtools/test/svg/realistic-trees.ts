import type { Tree } from '@treestate/core';
import fc from 'fast-check';
import { looseTree } from '../inspector/trees.js';

// Trees as apps have them: wizards, requests that can fail, menus and regions, with names, guards
// and actions as long as people write them.

const NOUNS =
  'account address basket card coupon device invoice order payment session shipment subscription'.split(
    ' ',
  );
const DOING =
  'checking confirming editing loading reviewing saving synchronising validating waitingFor'.split(
    ' ',
  );
const VERBS = 'accept cancel choose confirm refresh reject remove retry submit update'.split(' ');
const DETAILS = ['', '', '', 'Details', 'History', 'FromServer', 'WithBackoff'];
const SHAPES = ['wizard', 'wizard', 'requests', 'requests', 'menu', 'mesh', 'regions'] as const;

interface Config {
  states?: Record<string, Config>;
  parallel?: boolean;
  onEnter?: () => void;
  on: Record<string, object>;
}

const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1);
const named = (name: string) => Object.defineProperty(() => true, 'name', { value: name });

/** A tree of `size` states, its root included. */
function realisticTree(size: number, dice: Iterator<number>): Tree {
  const below = (limit: number): number => (dice.next().value as number) % limit;
  const chance = (percent: number): boolean => below(100) < percent;
  const pick = <T>(items: readonly T[]): T => items[below(items.length)]!;
  const phrase = (first: string): string => first + capital(pick(NOUNS)) + pick(DETAILS);
  const all = new Map<string, Config>();

  const join = (from: string, to: string): void => {
    const type = chance(30) ? `${pick(NOUNS)}.${pick(VERBS)}` : phrase(pick(VERBS));
    all.get(from)!.on[type] = {
      to,
      ...(chance(30) && { when: named(phrase(pick(['has', 'isValid', 'canStillChange']))) }),
      ...(chance(40) && { run: named(phrase(pick(VERBS))) }),
    };
  };

  const fill = (parent: Config, count: number, depth: number): void => {
    const shape = pick(SHAPES);
    parent.parallel = shape === 'regions' && count >= 6;
    const names: string[] = [];
    for (let left = count; left > 0; left--) {
      let name = phrase(pick(DOING));
      while (all.has(name)) name = phrase(pick(DOING));
      const state: Config = { on: {}, ...(chance(25) && { onEnter: named(phrase('track')) }) };
      all.set(name, ((parent.states ??= {})[name] = state));
      names.push(name);
      const isGroup = left > 2 && (parent.parallel || (depth < 3 && chance(15)));
      const inside = isGroup ? 2 + below(Math.min(left - 2, 7)) : 0;
      if (inside) fill(state, inside, depth + 1);
      left -= inside;
    }
    if (parent.parallel) return;
    names.slice(1).forEach((name, i) => {
      const [first, before, last] = [names[0]!, names[i]!, names.at(-1)!];
      join(shape === 'menu' ? first : before, name);
      if (shape === 'menu') join(name, first);
      if (shape === 'wizard' && chance(50)) join(name, before);
      if (shape === 'requests' && name !== last && chance(70)) join(before, last);
      if (shape === 'mesh' && chance(60)) join(name, pick(names));
    });
  };

  const root: Config = { on: {} };
  fill(root, size - 1, 0);
  for (let i = below(size / 4) | 0; i > 0; i--) join(pick([...all.keys()]), pick([...all.keys()]));
  return looseTree({ id: pick(NOUNS), ...root });
}

/** The same trees each time, of 8 to 30 states. Smaller ones would fit in any case. */
export function realisticTrees(count: number, seed = 30): Tree[] {
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: count * 1500 }).values();
  return Array.from({ length: count }, (_, i) => realisticTree(30 - ((i * 7) % 23), dice));
}
