import { TreeStateError } from '@treestate/core';
import type { Graph, GraphState, Nesting } from '../graph/index.js';
import { quote } from '../values/index.js';
import { positionOfXState, type XStatePosition } from './xstate-position.js';

/** The part of a snapshot that diagrams read. A snapshot has it, and so does its JSON. */
export interface Position {
  readonly active: readonly string[];
  readonly children?: object;
}

/** A snapshot of a machine, or of an XState actor. */
export type AnyPosition = Position | XStatePosition;

/** What is active in the machines that run one tree. There are several under `nestedEach`. */
export class Activity {
  readonly #positions: readonly Position[];
  readonly #active: ReadonlySet<string>;

  static of(graph: Graph, given: AnyPosition | undefined): Activity {
    if (given === undefined) return new Activity([]);
    if (graph.library) return new Activity([positionOfXState(graph, given as XStatePosition)]);
    const snapshot = given as Position;
    if (!Array.isArray(snapshot?.active)) {
      throw new TreeStateError('BAD_SNAPSHOT', 'Expected a snapshot. Pass machine.snapshot.');
    }
    const names = new Set(graph.states.map((state) => state.name));
    const stranger = snapshot.active.find((name) => !names.has(name));
    if (stranger !== undefined) {
      const problem = `active in the snapshot, but not in the tree ${quote(graph.id ?? 'root')}`;
      const message = `${problem}. Pass a snapshot of this tree.`;
      throw new TreeStateError('BAD_SNAPSHOT', message, { state: stranger });
    }
    return new Activity([snapshot]);
  }

  private constructor(positions: readonly Position[]) {
    this.#positions = positions;
    this.#active = new Set(positions.flatMap((position) => position.active));
  }

  has(state: GraphState): boolean {
    return this.#active.has(state.name);
  }

  /** What is active in the machines nested in a state. */
  within({ key, each }: Nesting): Activity {
    const nested = this.#positions.flatMap(({ children = {} }): Position[] => {
      if (!Object.hasOwn(children, key)) return [];
      const child = (children as Record<string, object>)[key]!;
      return each ? Object.values(child) : [child as Position];
    });
    return new Activity(nested);
  }
}
