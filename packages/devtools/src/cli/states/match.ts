import type { Node } from '@babel/types';
import type { SourceQuery } from '../../viewer/wire/page-frames.js';
import type { Group } from './declarations.js';

export interface Match {
  readonly node: Node;
  readonly variable?: string;
  /** Higher for a place that has more in common with the chart. */
  readonly score: number;
}

/** What a group gains by bearing the machine's name, and a state by standing under all its ancestors. */
const BONUS = { name: 3, lineage: 1 };

/** A state of a chart, and how well a group of declared states fits that chart. */
export class Wanted {
  /** The keys that the state may be written with, then those of each ancestor below the root. */
  readonly lineage: readonly (readonly string[])[];
  readonly #machine: string;
  readonly #keys: ReadonlySet<string>;
  /** Those of the root's children. */
  readonly #topKeys: ReadonlySet<string>;

  constructor({ machine, state, states }: SourceQuery) {
    const parents = new Map(states.map(([name, parent]) => [name, parent ?? undefined]));
    // An XState state is named by its path, in which a key's own dots are escaped.
    const keysOf = (name: string): string[] => {
      const prefix = `${parents.get(name)}.`;
      const last = name.startsWith(prefix) ? name.slice(prefix.length) : name;
      return [last.replace(/\\(.)/g, '$1'), name];
    };
    const lineage = new Set<string>();
    for (let at = state; parents.get(at) !== undefined && !lineage.has(at); at = parents.get(at)!) {
      lineage.add(at);
    }
    const names = [...parents.keys()];
    this.lineage = [...lineage].map(keysOf);
    this.#machine = machine;
    this.#keys = new Set(names.flatMap(keysOf));
    this.#topKeys = new Set(names.filter((name) => parents.get(name) === names[0]).flatMap(keysOf));
  }

  /** Whether a module's text is worth parsing. */
  mayBeIn(text: string): boolean {
    const words = this.lineage[0] ?? [...this.#topKeys];
    return /state/i.test(text) && words.some((word) => text.includes(word));
  }

  matchesIn({ node, names, isBuilt, states }: Group): Match[] {
    const shared = states.filter(({ key }) => this.#keys.has(key)).length;
    const strangers = states.length - shared;
    if (isBuilt ? !shared : strangers >= shared) return [];
    const score = shared - strangers + (names.includes(this.#machine) ? BONUS.name : 0);
    const [own, ...ancestors] = this.lineage;
    if (!own) {
      const isRoot = states.some(({ key, above }) => !above.length && this.#topKeys.has(key));
      return isRoot ? [{ node, score }] : [];
    }
    return states
      .filter(
        ({ key, above }) =>
          own.includes(key) && above.every((each, i) => ancestors[i]?.includes(each)),
      )
      .map(({ node, variable, above }) => ({
        node,
        variable,
        score: score + (above.length === ancestors.length ? BONUS.lineage : 0),
      }));
  }
}
