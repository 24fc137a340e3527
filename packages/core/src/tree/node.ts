import type { NestedPlugin } from '../nested/protocol.js';
import type { Configuration } from '../route/configuration.js';
import type { Plan } from '../route/plan.js';
import type { Context } from '../step/context.js';
import type { StateDefinition, StateInfo, Tree } from '../types/tree.js';
import type { Remember } from './memo.js';
import type { Move } from './move.js';
import type { Rule } from './rule.js';

export type Callback<T = unknown> = (ctx: Context) => T;

/** A tree as the engine sees it. */
export interface IndexedTree extends Tree {
  readonly states: ReadonlyMap<string, Node>;
  readonly root: Node;
  /** The move from no states at all into the first ones. */
  readonly entrance: Plan;
  /** Those that its machines have reached. See `configurationOf`. */
  readonly configurations: Map<string, Configuration>;
  readonly remember: Remember;
}

/** A state of an indexed tree. Every node has every field, so that reading one is never slow. */
export interface Node extends StateInfo {
  readonly parent: Node | undefined;
  readonly children: readonly Node[];
  readonly config: StateDefinition;
  readonly tree: IndexedTree;
  /** The children that can be active: all but the history states. */
  readonly substates: readonly Node[];
  /** A depth-first walk counts up as it opens and closes each node, so descendants lie between. */
  readonly opened: number;
  readonly closed: number;
  /** The moves that start here, by destination. See `moveFrom`. */
  readonly moves: Map<string, Move>;

  readonly parallel: boolean | undefined;
  readonly final: boolean | undefined;
  readonly history: 'shallow' | 'deep' | undefined;
  readonly holdsData: boolean;
  readonly data: unknown;
  readonly onEnter: Callback | undefined;
  readonly onExit: Callback | undefined;
  readonly onTransition: Callback | undefined;
  readonly machine: NestedPlugin | undefined;

  // Set once all nodes exist, since these refer to other states.
  readonly initial: Move | Callback | undefined;
  /** By message type. Each list ends with the rules of `'*'`. */
  readonly on: Map<string, readonly Rule[]>;
  readonly always: readonly Rule[];
  readonly after: readonly Rule[];
  readonly idle: readonly Rule[];
  readonly onDone: readonly Rule[];
  readonly onError: readonly Rule[];
  readonly task: Rule | undefined;
  readonly onTaskError: readonly Rule[];
}

/** Whether `inner` is `outer` or a descendant of it. */
export const contains = (outer: Node, inner: Node): boolean =>
  outer.opened <= inner.opened && inner.closed <= outer.closed;

/** A node and its ancestors, innermost first. */
export const lineage = (node: Node | undefined): Node[] =>
  node ? [node, ...lineage(node.parent)] : [];

export const namesOf = (nodes: readonly Node[]): readonly string[] =>
  Object.freeze(nodes.map((node) => node.name));
