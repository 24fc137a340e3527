import type { Machine, Tree } from '../index.js';

// A place is a state's name or, in a nested machine, `owner/state`.

/** Every place that a machine of this tree could be, in definition order. */
export function placesIn(tree: Tree): string[] {
  return [...tree.states.values()].flatMap(({ name, parent, config }) => {
    const nested = config.machine ? placesIn(config.machine.tree) : [];
    const own = parent && !config.history ? [name] : [];
    return [...own, ...nested.map((place) => `${name}/${place}`)];
  });
}

export function placeOf({ owner }: Machine, state: string): string {
  return owner ? `${placeOf(owner.machine, owner.state)}/${state}` : state;
}
