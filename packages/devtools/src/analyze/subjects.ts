import type { StateInfo, Tree } from '@treestate/core';
import { describeAlone, type Graph, Outline } from '../graph/index.js';
import { cached } from './base/gather.js';
import type { Remark } from './base/remark.js';
import { remarksOn } from './remarks.js';
import { remarksOnXState } from './xstate/remarks.js';

/** One tree, or one XState machine, as `analyze` goes through it. */
export interface Subject {
  /** The same wherever it is nested. */
  readonly identity: unknown;
  remarks(): Remark[];
  /** What `meta.allow` says, on a state and its ancestors. */
  allowedIn(state: string): readonly unknown[];
  /** The machines in it, each with the state that holds it. */
  nested(): [state: string, subject: Subject][];
}

export function treeSubject(tree: Tree): Subject {
  const allowedIn: (state: StateInfo | undefined) => readonly unknown[] = cached((state) =>
    state ? [...new Set([state.config.meta?.allow, allowedIn(state.parent)].flat())] : [],
  );
  return {
    identity: tree,
    remarks: () => remarksOn(describeAlone(tree)),
    allowedIn: (name) => allowedIn(tree.states.get(name)),
    nested: () =>
      [...tree.states.values()].flatMap(({ name, config: { machine } }) =>
        machine ? [[name, treeSubject(machine.tree)]] : [],
      ),
  };
}

export function xstateSubject(graph: Graph): Subject {
  const outline = new Outline(graph);
  return {
    identity: graph,
    remarks: () => remarksOnXState(graph),
    allowedIn: (name) => outline.lineageOf(outline.get(name)).flatMap((at) => at.xstate!.allow),
    nested: () =>
      graph.states.flatMap(({ name, xstate }): [string, Subject][] =>
        [...xstate!.invokes.map(({ machine }) => machine), ...xstate!.spawns].flatMap((machine) =>
          machine?.graph ? [[name, xstateSubject(machine.graph)]] : [],
        ),
      ),
  };
}
