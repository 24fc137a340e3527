import type { Machine, Outcome, Refusal, Tree } from '@treestate/core';
import { whyUnhandled } from '../explain/index.js';
import { describeTree, type Graph } from '../graph/index.js';

/** Why a message did nothing. */
export interface Why {
  readonly refusedBy?: readonly Refusal[];
  /** The states that would take it. One in a nested machine is written `paying/confirming`. */
  readonly handledIn?: readonly string[];
  readonly suggestion?: string;
}

const graphs = new WeakMap<Tree, Graph>();

export function whyOf({ status, message, refusedBy }: Outcome, machine: Machine): Why {
  if (status !== 'unhandled') return { refusedBy };
  const { handledIn, suggestion } = explain(machine, message.type, machine.snapshot.active);
  if (handledIn.length) return { handledIn: handledIn.map((path) => path.join('/')) };
  // A nested machine is offered its owner's messages, which are no misspellings of its own.
  for (let { owner } = machine; owner && suggestion; { owner } = owner.machine) {
    if (explain(owner.machine, message.type, []).handledIn.length) return {};
  }
  return { suggestion };
}

function explain({ tree }: Machine, type: string, active: readonly string[]) {
  if (!graphs.has(tree)) graphs.set(tree, describeTree(tree));
  return whyUnhandled(graphs.get(tree)!, type, active);
}
