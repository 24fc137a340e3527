import { TreeStateError } from '@treestate/core';
import { type Graph, type GraphState, nestingsOf, Outline } from '../graph/index.js';
import { quote } from '../values/index.js';

/** The part of an XState snapshot that diagrams read. A persisted snapshot has it too. */
export interface XStatePosition {
  readonly value: unknown;
  readonly children?: object;
}

interface Child {
  readonly getSnapshot?: () => Partial<XStatePosition>;
  readonly snapshot?: Partial<XStatePosition>;
}

/** The active states by name, with those of the invoked machines. */
export function positionOfXState(
  graph: Graph,
  snapshot: XStatePosition,
): { active: string[]; children: object } {
  if (snapshot?.value === undefined) {
    throw new TreeStateError('BAD_SNAPSHOT', 'Expected a snapshot. Pass actor.getSnapshot().');
  }
  const outline = new Outline(graph);
  const active: string[] = [];
  const children = new Map<string, object>();

  const visit = (state: GraphState, value: unknown): void => {
    active.push(state.name);
    for (const { graph, key } of nestingsOf(state)) {
      const child = (snapshot.children as Record<string, Child | undefined> | undefined)?.[key];
      const inner = child?.getSnapshot?.() ?? child?.snapshot;
      // `provide` may have put other logic in the place of the machine that is drawn.
      if (inner && fits(graph, inner)) children.set(key, positionOfXState(graph, inner));
    }
    for (const [key, below] of entriesOf(value)) {
      const child = outline.childrenOf(state).find((each) => each.key === key);
      if (child) visit(child, below);
      else throw stranger(key, graph);
    }
  };
  visit(outline.root, snapshot.value);
  return { active, children: Object.fromEntries(children) };
}

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'string' ? [[value, {}]] : Object.entries(value ?? {});

function fits(graph: Graph, snapshot: Partial<XStatePosition>): snapshot is XStatePosition {
  const outline = new Outline(graph);
  const has = (state: GraphState, value: unknown): boolean =>
    entriesOf(value).every(([key, below]) =>
      outline.childrenOf(state).some((child) => child.key === key && has(child, below)),
    );
  return snapshot.value !== undefined && has(outline.root, snapshot.value);
}

function stranger(state: string, { id }: Graph): TreeStateError {
  const problem = `active in the snapshot, but not in the machine${id ? ` ${quote(id)}` : ''}`;
  const message = `${problem}. Pass a snapshot of this machine.`;
  return new TreeStateError('BAD_SNAPSHOT', message, { state });
}
