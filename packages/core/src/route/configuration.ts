import { NONE } from '../base/values.js';
import { type IndexedTree, namesOf, type Node } from '../tree/node.js';
import { type Rule, rulesOn } from '../tree/rule.js';
import { createPlan, type Plan } from './plan.js';

/** The one object for these states, given in definition order. */
export function configurationOf(tree: IndexedTree, nodes: readonly Node[]): Configuration {
  const { configurations } = tree;
  const key = nodes.map((node) => node.opened).join();
  return (
    configurations.get(key) ??
    tree.remember(configurations, key, new Configuration(tree, nodes), nodes.length)
  );
}

/** A set of states that are active together, with what has been worked out about it. */
export class Configuration {
  declare readonly tree: IndexedTree;
  /** In definition order. */
  declare readonly nodes: readonly Node[];
  declare readonly active: readonly string[];
  declare readonly leaf: string | undefined;
  /** The names of the states that hold data. */
  declare readonly holders: readonly string[];
  /** The states that have `idle` timers. */
  declare readonly idlers: readonly Node[];
  /** Whether the root has completed. */
  declare readonly finished: boolean;
  declare readonly always: readonly Rule[];
  /** The plan with no moves, from which all others grow. */
  declare readonly plan: Plan;
  readonly #rules = new Map<string, readonly Rule[]>();

  constructor(tree: IndexedTree, nodes: readonly Node[]) {
    this.tree = tree;
    this.nodes = nodes;
    this.active = namesOf(nodes);
    this.leaf = nodes.find((node) => !node.substates.length)?.name;
    this.holders = nodes.filter((node) => node.holdsData).map((node) => node.name);
    this.idlers = nodes.filter((node) => node.idle.length);
    this.finished = this.isComplete(tree.root);
    // Nothing may redirect a machine out of its final state.
    this.always = this.#collect((node) => (this.finished ? NONE : node.always));
    this.plan = createPlan(this);
  }

  has(node: Node): boolean {
    return this.nodes[this.#indexAt(node.opened)] === node;
  }

  matches(name: string): boolean {
    const node = this.tree.states.get(name);
    return !!node && this.has(node);
  }

  /** The active descendants of a state, in definition order. */
  inside({ opened, closed }: Node): Node[] {
    return this.nodes.slice(this.#indexAt(opened + 1), this.#indexAt(closed));
  }

  isComplete(node: Node): boolean {
    return node.parallel && node.substates.length
      ? node.substates.every((region) => region.final || this.isComplete(region))
      : !!this.inside(node)[0]?.final;
  }

  /** The data of a completed state's final child; for a parallel state, that of each region. */
  outputOf(node: Node, data: Record<string, unknown>): unknown {
    if (node.final) return node.holdsData ? data[node.name] : undefined;
    return node.parallel
      ? Object.fromEntries(node.substates.map((each) => [each.name, this.outputOf(each, data)]))
      : this.outputOf(this.inside(node)[0]!, data);
  }

  /** Every rule that might take a message of this type, in the order they are asked. */
  rulesFor(type: string): readonly Rule[] {
    return this.#rules.get(type) ?? this.#learn(type);
  }

  #learn(type: string): readonly Rule[] {
    const rules = this.#collect((node) => node.machine?.rulesOn(node, type) ?? rulesOn(node, type));
    return this.tree.remember(this.#rules, type, rules, rules.length);
  }

  #collect(rulesOf: (node: Node) => readonly Rule[]): Rule[] {
    const rules: Rule[] = [];
    for (const node of this.nodes) for (const rule of rulesOf(node)) rules.push(rule);
    return rules.sort((a, b) => a.rank - b.rank);
  }

  /** The index of the first node that opens at or after `position`. */
  #indexAt(position: number): number {
    let low = 0;
    for (let high = this.nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.nodes[middle]!.opened < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
