import { NONE } from '../base/values.js';
import { moveFrom } from '../tree/move.js';
import { dataHolders, type IndexedTree, namesOf, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import { createPlan, extend, type Plan } from './plan.js';

/** A set of states that are active together, with what has been worked out about it. */
export class Configuration {
  declare readonly _tree: IndexedTree;
  /** In definition order. */
  declare readonly _nodes: readonly Node[];
  declare readonly _active: readonly string[];
  declare readonly _leaf: string | undefined;
  /** The names of the states that hold data. */
  declare readonly _holders: readonly string[];
  /** The states that have `idle` timers. */
  declare readonly _idlers: readonly Node[];
  /** Whether the root has completed. */
  declare readonly _finished: boolean;
  declare readonly _always: readonly Rule[];
  /** The plan with no moves, from which all others grow. */
  declare readonly _plan: Plan;
  /** All that the tree's machines have reached. */
  declare readonly _known: Map<string, Configuration>;
  private readonly _rules = new Map<string, readonly Rule[]>();

  constructor(tree: IndexedTree, nodes: readonly Node[], known: Map<string, Configuration>) {
    this._tree = tree;
    this._nodes = nodes;
    this._known = known;
    this._active = namesOf(nodes);
    this._leaf = nodes.find((node) => !node._substates.length)?.name;
    this._holders = dataHolders(nodes);
    this._idlers = nodes.filter((node) => node._idle.length);
    this._finished = this._isComplete(tree._root);
    // Nothing may redirect a machine out of its final state.
    this._always = this._collect((node) => (this._finished ? NONE : node._always));
    this._plan = createPlan(this);
  }

  /** The tree's one configuration of these states, given in definition order. */
  _of(nodes: readonly Node[]): Configuration {
    const key = nodes.map((node) => node._opened).join();
    return (
      this._known.get(key) ??
      this._tree._remember(
        this._known,
        key,
        new Configuration(this._tree, nodes, this._known),
        nodes.length,
      )
    );
  }

  _has(node: Node): boolean {
    return this._nodes[this._indexAt(node._opened)] === node;
  }

  _matches(name: string): boolean {
    const node = this._tree.states.get(name);
    return !!node && this._has(node);
  }

  /** The active descendants of a state, in definition order. */
  _inside(node: Node): Node[] {
    return this._nodes.slice(this._indexAt(node._opened + 1), this._indexAt(node._closed));
  }

  _isComplete(node: Node): boolean {
    return node.config.parallel && node._substates.length
      ? node._substates.every((region) => region.config.final || this._isComplete(region))
      : !!this._inside(node)[0]?.config.final;
  }

  /** The data of a completed state's final child; for a parallel state, that of each region. */
  _outputOf(node: Node, data: Readonly<Record<string, unknown>>): unknown {
    if (node.config.final) return node._holdsData ? data[node.name] : undefined;
    return node.config.parallel
      ? Object.fromEntries(node._substates.map((each) => [each.name, this._outputOf(each, data)]))
      : this._outputOf(this._inside(node)[0]!, data);
  }

  /** Every rule that might take a message of this type, in the order they are asked. */
  _rulesFor(type: string): readonly Rule[] {
    return this._rules.get(type) ?? this._learn(type);
  }

  private _learn(type: string): readonly Rule[] {
    const rules = this._collect((node) => node._on(type));
    return this._tree._remember(this._rules, type, rules, rules.length);
  }

  private _collect(rulesOf: (node: Node) => readonly Rule[]): Rule[] {
    const rules: Rule[] = [];
    for (const node of this._nodes) for (const rule of rulesOf(node)) rules.push(rule);
    return rules.sort((a, b) => a._rank - b._rank);
  }

  /** The index of the first node that opens at or after `position`. */
  private _indexAt(position: number): number {
    let low = 0;
    for (let high = this._nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this._nodes[middle]!._opened < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The plan that leads from no states at all into a tree's first ones. */
export const entranceOf = (tree: IndexedTree): Plan =>
  ((tree._routes as { _entrance?: Plan })._entrance ??= extend(
    new Configuration(tree, NONE, new Map())._plan,
    moveFrom(tree._root, 'root'),
  ) as Plan);
