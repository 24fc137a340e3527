import { type Move, moveFrom } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import { Configuration } from './configuration.js';

/** Rough cost of a cache entry besides the states that it lists, counted in states. */
const ENTRY_WEIGHT = 20;
const BASE_BUDGET = 50_000;
const BUDGET_PER_STATE = 200;

/**
 * The configurations that a tree's machines have reached. They share these, and the routes that
 * hang from them, so a move is worked out once. Thirty regions have a billion configurations, so
 * everything is forgotten when the cache outgrows its budget.
 */
export class Atlas {
  readonly root: Node;
  /** Before the first entry: nothing is active. */
  readonly blank: Configuration;
  /** The move from `blank` into the first states. */
  readonly firstMove: Move;
  readonly #known = new Map<string, Configuration>();
  readonly #budget: number;
  #weight = 0;

  constructor(nodes: ReadonlyMap<string, Node>) {
    this.root = nodes.get('root')!;
    this.#budget = BASE_BUDGET + BUDGET_PER_STATE * nodes.size;
    this.blank = new Configuration(this, []);
    this.firstMove = moveFrom(this.root, 'root');
  }

  configurationOf(nodes: readonly Node[]): Configuration {
    const key = nodes.map((node) => node.opened).join();
    let configuration = this.#known.get(key);
    if (!configuration) {
      this.charge(nodes.length);
      this.#known.set(key, (configuration = new Configuration(this, nodes)));
    }
    return configuration;
  }

  /** Accounts for a new cache entry that lists `size` states. */
  charge(size: number): void {
    this.#weight += ENTRY_WEIGHT + size;
    if (this.#weight < this.#budget) return;
    for (const configuration of [this.blank, ...this.#known.values()]) configuration.forget();
    this.#known.clear();
    this.#weight = 0;
  }
}
