import type { Machine } from '@treestate/core';
import { clip, nameText } from '../values/index.js';

/**
 * Names machines in the order they are first seen: `account`, then `account#2`. A nested one goes by
 * where it lives: `checkout/paying`, `uploads/queue:photo.png`.
 */
export function createNamer(): (machine: Machine) => string {
  const names = new WeakMap<Machine, string>();
  const counts = new Map<string, number>();
  const short = (text: string): string => nameText(clip(text, 40));

  const invent = ({ owner, tree }: Machine): string => {
    if (owner) {
      const key = owner.key === undefined ? '' : `:${short(owner.key)}`;
      return `${nameOf(owner.machine)}/${short(owner.state)}${key}`;
    }
    const id = short(tree.id ?? 'machine');
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count > 1 ? `${id}#${count}` : id;
  };

  const nameOf = (machine: Machine): string => {
    if (!names.has(machine)) names.set(machine, invent(machine));
    return names.get(machine)!;
  };
  return nameOf;
}
