import type { Machine, Tree } from '../index.js';

// A place is a state's name or, in a nested machine, `owner/state`. Where a tree is nested in
// itself, every level has the places of the outermost.

/** Every place that a machine of this tree could be, in definition order. */
export function placesIn(tree: Tree, above: readonly Tree[] = []): string[] {
  if (above.includes(tree)) return [];
  return [...tree.states.values()].flatMap(({ name, parent, config }) => {
    const nested = config.machine ? placesIn(config.machine.tree, [...above, tree]) : [];
    const own = parent && !config.history ? [name] : [];
    return [...own, ...nested.map((place) => `${name}/${place}`)];
  });
}

export const placeOf = (machine: Machine, state: string): string =>
  levelsOf(machine).at(-1)!.prefix + state;

/** The distinct trees from the top down to a machine's, each with what its places begin with. */
function levelsOf({ owner, tree }: Machine): { tree: Tree; prefix: string }[] {
  if (!owner) return [{ tree, prefix: '' }];
  const above = levelsOf(owner.machine);
  const same = above.findIndex((level) => level.tree === tree);
  if (same >= 0) return above.slice(0, same + 1);
  return [...above, { tree, prefix: `${above.at(-1)!.prefix}${owner.state}/` }];
}
