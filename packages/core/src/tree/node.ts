import type { NestedPlugin } from '../nested/protocol.js';
import type { Context } from '../step/context.js';
import type { Move } from './move.js';
import type { Rule } from './rule.js';
import type { StateDefinition, StateInfo } from './tree.js';

export type Callback<T = unknown> = (ctx: Context) => T;

/** A state of an indexed tree. Every node has every field, so that reading one is never slow. */
export interface Node extends StateInfo {
  readonly parent: Node | undefined;
  readonly children: Node[];
  readonly config: StateDefinition;
  /** Every node of the same tree, by name. */
  readonly peers: ReadonlyMap<string, Node>;
  /** The children that can be active: all but the history states. */
  readonly substates: Node[];
  /** A depth-first walk counts up as it opens and closes each node, so descendants lie between. */
  readonly opened: number;
  closed: number;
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
  readonly effect: Callback | undefined;
  readonly machine: NestedPlugin | undefined;

  // Set once all nodes exist, since these refer to other states.
  initial: Move | Callback | undefined;
  readonly on: Map<string, readonly Rule[]>;
  always: readonly Rule[];
  after: readonly Rule[];
  idle: readonly Rule[];
  onDone: readonly Rule[];
  onError: readonly Rule[];
  task: Rule | undefined;
  onTaskError: readonly Rule[];
}

/** Whether `inner` is `outer` or a descendant of it. */
export const contains = (outer: Node, inner: Node): boolean =>
  outer.opened <= inner.opened && inner.closed <= outer.closed;

/** A node and its ancestors, innermost first. */
export const lineage = (node: Node | undefined): Node[] =>
  node ? [node, ...lineage(node.parent)] : [];

export const namesOf = (nodes: readonly Node[]): readonly string[] =>
  Object.freeze(nodes.map((node) => node.name));
