import { type Schema, type Tree, TreeStateError } from '../index.js';
import type { Exploration, ExploreOptions, PathStep } from './explore-types.js';
import { fingerprint } from './fingerprint.js';
import { placesIn } from './places.js';
import { follow, type Situation } from './run.js';

/**
 * Finds a shortest path to every state that can be reached, by running the tree breadth first. In
 * each situation it tries every message, letting promises settle, and waiting for the next timer.
 * The tree's code runs many times over, so give it fakes for `deps`.
 *
 * @example
 * const { paths, unreached, hitBound } = await explore(door, { messages: ['open', 'close'] });
 * paths.opened; // [{ type: 'open' }]
 */
export function explore<S extends Schema>(
  tree: Tree<S>,
  options: ExploreOptions<NoInfer<S>>,
): Promise<Exploration<S>>;
export async function explore(tree: Tree, options: ExploreOptions): Promise<Exploration> {
  const { messages, maxSteps = 100, maxSituations = 10_000 } = options ?? {};
  if (!Array.isArray(messages) && typeof messages !== 'function') {
    throw badOption('explore needs messages: a list, or a function that returns one.');
  }
  if (!(maxSteps >= 0 && maxSituations >= 1)) {
    throw badOption('Give explore a maxSteps of 0 or more, and a maxSituations of 1 or more.');
  }

  const first = await follow(tree, options, []);
  const unreached = new Set(placesIn(tree));
  const paths = new Map<string, readonly PathStep[]>();
  const errors = new Map<string, Exploration['errors'][number]>();
  /** A map is iterated in order of insertion, even as it grows, so this is the queue too. */
  const visited = new Map<string, Situation>();

  /** Takes note of a situation, unless it lies beyond a bound. */
  const admit = (situation: Situation): boolean => {
    const { path, identity } = situation;
    const isNew = !visited.has(identity);
    const found = situation.entered.filter((place) => unreached.has(place));
    if (path.length > maxSteps) return !isNew && !found.length;
    if (isNew && visited.size >= maxSituations) return false;

    if (isNew) visited.set(identity, situation);
    for (const place of found) {
      unreached.delete(place);
      paths.set(place, path);
    }
    for (const error of situation.errors) {
      const kind = fingerprint(error);
      if (!errors.has(kind)) errors.set(kind, { error, path });
    }
    return true;
  };

  /** Returns whether a bound ended the search. */
  const search = async (): Promise<boolean> => {
    admit(first);
    for (const { path, steps } of visited.values()) {
      for (const step of steps) {
        if (!unreached.size) return false;
        if (!admit(await follow(tree, options, [...path, step]))) return true;
      }
    }
    return false;
  };

  const hitBound = await search();
  return {
    paths: Object.fromEntries(paths),
    unreached: [...unreached],
    hitBound,
    situations: visited.size,
    errors: [...errors.values()],
  };
}

const badOption = (message: string): TreeStateError => new TreeStateError('BAD_OPTION', message);
