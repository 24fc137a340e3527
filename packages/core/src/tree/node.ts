import type { Mutable } from '../base/values.js';
import type { Nested } from '../types/nested.js';
import type { StateInfo, Tree } from '../types/tree.js';
import type { Remember } from './memo.js';
import type { Move } from './move.js';
import type { Rule } from './rule.js';
import type { TaskRule } from './task.js';

/** A function of the user's. It is given a context. */
export type Callback<T = unknown> = (ctx: object) => T;

/** A tree as the engine sees it. */
export interface IndexedTree extends Tree {
  readonly states: ReadonlyMap<string, Node>;
  readonly _root: Node;
  readonly _remember: Remember;
  /** Where `route/` keeps its way into what it has worked out for this tree. */
  readonly _routes: object;
}

/** A state's `machine` field, as far as a tree needs to know it. */
export interface NestedField extends Nested {
  /** Adds its own rules to its state's node. */
  _link(node: Mutable<Node>): void;
}

/** A state of an indexed tree. Every node has every field, so that reading one is never slow. */
export interface Node extends StateInfo {
  readonly parent: Node | undefined;
  readonly children: readonly Node[];
  readonly _tree: IndexedTree;
  /** The children that can be active: all but the history states. */
  readonly _substates: readonly Node[];
  /** A depth-first walk counts up as it opens and closes each node, so descendants lie between. */
  readonly _opened: number;
  readonly _closed: number;
  /** The moves that start here, by destination. See `moveFrom`. */
  readonly _moves: Map<string, Move>;

  // Copies of the fields that steps read again and again. Configs come in many shapes.
  readonly _holdsData: boolean;
  readonly _data: unknown;
  readonly _onEnter: Callback | undefined;
  readonly _onExit: Callback | undefined;
  readonly _onTransition: Callback | undefined;

  // Set once all nodes exist, since these refer to other states.
  readonly _initial: Move | Callback | undefined;
  /** Its rules for a type of message. */
  readonly _on: (type: string) => readonly Rule[];
  readonly _always: readonly Rule[];
  readonly _after: readonly Rule[];
  readonly _idle: readonly Rule[];
  readonly _onDone: readonly Rule[];
  readonly _onError: readonly Rule[];
  readonly _tasks: readonly TaskRule[];
  readonly _effects: readonly Callback[];
}

/** Whether `inner` is `outer` or a descendant of it. */
export const contains = (outer: Node, inner: Node): boolean =>
  outer._opened <= inner._opened && inner._closed <= outer._closed;

/** A node and its ancestors, innermost first. */
export const lineage = (node: Node | undefined): Node[] =>
  node ? [node, ...lineage(node.parent)] : [];

export const namesOf = (nodes: readonly Node[]): readonly string[] =>
  Object.freeze(nodes.map((node) => node.name));

/** The names of those that hold data. Not frozen, since V8 reads a frozen list more slowly. */
export const dataHolders = (nodes: readonly Node[]): readonly string[] =>
  nodes.filter((node) => node._holdsData).map((node) => node.name);
