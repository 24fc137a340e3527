import { namesOf, type Node } from '../tree/node.js';
import { type Rule, rulesOn } from '../tree/rule.js';
import { NONE } from '../util.js';
import type { Atlas } from './atlas.js';
import { Plan } from './plan.js';

/** A set of states that are active together, with what has been worked out about it. */
export class Configuration {
  readonly atlas: Atlas;
  /** In definition order. */
  readonly nodes: readonly Node[];
  readonly active: readonly string[];
  readonly names: ReadonlySet<string>;
  readonly leaf: string | undefined;
  readonly always: readonly Rule[];
  /** The states that have `idle` timers. */
  readonly idlers: readonly Node[];
  /** Whether the root has completed. */
  readonly finished: boolean;
  /** The plan with no moves, from which all others grow. */
  plan!: Plan;
  readonly #rules = new Map<string, readonly Rule[]>();
  /** Each completed state's active final child. */
  readonly #finals = new Map<Node | undefined, Node>();

  constructor(atlas: Atlas, nodes: readonly Node[]) {
    for (const node of nodes) if (node.final) this.#finals.set(node.parent, node);
    this.atlas = atlas;
    this.nodes = nodes;
    this.active = namesOf(nodes);
    this.names = new Set(this.active);
    this.leaf = nodes.find((node) => !node.substates.length)?.name;
    this.finished = this.isComplete(atlas.root);
    // Nothing may redirect a machine out of its final state.
    this.always = this.finished ? NONE : this.#collect((node) => node.always);
    this.idlers = nodes.filter((node) => node.idle.length);
    this.forget();
  }

  has(node: Node): boolean {
    return this.names.has(node.name);
  }

  /** Every rule that might take a message of this type, in the order they are asked. */
  rulesFor(type: string): readonly Rule[] {
    return this.#rules.get(type) ?? this.#learn(type);
  }

  isComplete(node: Node): boolean {
    return node.parallel && node.substates.length
      ? node.substates.every((region) => region.final || this.isComplete(region))
      : this.#finals.has(node);
  }

  /** The data of a completed state's final child; for a parallel state, that of each region. */
  outputOf(node: Node, data: Record<string, unknown>): unknown {
    if (node.final) return node.holdsData ? data[node.name] : undefined;
    return node.parallel
      ? Object.fromEntries(node.substates.map((each) => [each.name, this.outputOf(each, data)]))
      : this.outputOf(this.#finals.get(node)!, data);
  }

  /** Drops what is cached. It is worked out again on demand. */
  forget(): void {
    this.plan = new Plan(this);
    this.#rules.clear();
  }

  #learn(type: string): readonly Rule[] {
    const rules = this.#collect((node) => [
      ...(node.machine?.forwarding(node) ?? NONE),
      ...rulesOn(node, type),
    ]);
    this.atlas.charge(rules.length);
    this.#rules.set(type, rules);
    return rules;
  }

  #collect(rulesOf: (node: Node) => readonly Rule[]): Rule[] {
    const rules: Rule[] = [];
    for (const node of this.nodes) for (const rule of rulesOf(node)) rules.push(rule);
    return rules.sort((a, b) => a.rank - b.rank);
  }
}
