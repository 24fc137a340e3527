import type { StateInfo, Tree } from '@treestate/core';
import {
  captionOf,
  describeTree,
  type GraphHandler,
  type GraphState,
  Outline,
  triggerText,
} from '../graph/index.js';
import { listText, quote } from '../values/index.js';
import { deadEnds } from './dead-ends.js';
import { type Move, reach } from './reach.js';
import { shadowOf } from './shadows.js';

/** Something that `analyze` has to say about a state. */
export interface Finding {
  readonly kind: 'unreachable' | 'dead-end' | 'shadowed';
  readonly state: string;
  /** For a state of a nested machine, the states that hold that machine, outermost first. */
  readonly within: readonly string[];
  /** What is wrong and how to mend it, in one line. */
  readonly message: string;
}

/** What `analyze` returns. Each list is in definition order. */
export interface Analysis {
  /** Faults that hold whatever the tree's functions do. */
  readonly problems: readonly Finding[];
  /** Faults unless a function makes a move that it has not declared. Each names the functions. */
  readonly unknowns: readonly Finding[];
}

interface Remark extends Pick<Finding, 'kind' | 'message'> {
  readonly state: GraphState;
  readonly isCertain: boolean;
}

/**
 * Finds unreachable states, dead ends and shadowed handlers in a tree and its nested machines,
 * without running any of their code. `meta: { allow: ['dead-end'] }` silences a kind of finding for
 * a state and the states inside it.
 *
 * @example
 * expect(analyze(account).problems).toEqual([]);
 */
export function analyze(tree: Tree): Analysis {
  const problems: Finding[] = [];
  const unknowns: Finding[] = [];
  const seen = new Set<Tree>();

  const visit = (tree: Tree, within: readonly string[]): void => {
    seen.add(tree);
    for (const { kind, state, message, isCertain } of remarksOn(tree)) {
      // A nested machine need not end by itself: its owner can leave, or count it as done.
      if (kind === 'dead-end' && within.length) continue;
      if (allows(tree.states.get(state.name), kind)) continue;
      (isCertain ? problems : unknowns).push({ kind, state: state.name, within, message });
    }
    for (const { name, config } of tree.states.values()) {
      const child = config.machine?.tree;
      if (child && !seen.has(child)) visit(child, [...within, name]);
    }
  };

  visit(tree, []);
  return { problems, unknowns };
}

function allows(state: StateInfo | undefined, kind: Finding['kind']): boolean {
  return (
    !!state && ([state.config.meta?.allow].flat().includes(kind) || allows(state.parent, kind))
  );
}

function remarksOn(tree: Tree): Remark[] {
  const graph = describeTree(tree);
  const outline = new Outline(graph);
  const remarks: Remark[] = [];
  const remark = (kind: Remark['kind'], state: GraphState, isCertain: boolean, text: string) =>
    remarks.push({ kind, state, isCertain, message: `${quote(state.name)} ${text}` });

  const shadowed = new Set<GraphHandler>();
  for (const state of graph.states) {
    for (const handler of state.handlers) {
      const reason = shadowOf(handler, state, outline);
      if (!reason) continue;
      shadowed.add(handler);
      remark('shadowed', state, true, `never runs ${quote(captionOf(handler))}: ${reason}`);
    }
  }

  const live = (state: GraphState) => state.handlers.filter((handler) => !shadowed.has(handler));
  const known = reach(outline, live, false);
  const guessed = known.choosers.size ? reach(outline, live, true) : known;
  const undeclared = guessed.moves.filter(({ handler }) => handler.kind === 'undeclared');

  for (const state of graph.states) {
    // What is inside an unreachable state goes without saying.
    if (known.states.has(state) || !known.states.has(outline.parentOf(state)!)) continue;
    if (guessed.states.has(state)) {
      const names = listText(
        [...known.choosers].map(({ name }) => quote(name)),
        3,
      );
      remark(
        'unreachable',
        state,
        false,
        `is reached only by way of the initial function of ${names}.`,
      );
    } else if (undeclared.length) {
      remark('unreachable', state, false, `has no declared way in. ${adviceOn(undeclared)}`);
    } else {
      remark('unreachable', state, true, 'cannot be reached. Add a move to it, or remove it.');
    }
  }

  // Once one function can go anywhere, any state may be active and any handler may run.
  const open = undeclared.length > 0;
  const reached = open ? new Set(graph.states) : guessed.states;
  const moves = open
    ? graph.states.flatMap((source) => live(source).map((handler) => ({ source, handler })))
    : guessed.moves;
  for (const { state, doubts } of deadEnds(outline, reached, moves)) {
    if (doubts.length) {
      remark('dead-end', state, false, `has no declared way out. ${adviceOn(doubts)}`);
    } else if (state.kind === 'final') {
      remark('dead-end', state, true, 'is final, but nothing follows. Add an onDone above it.');
    } else {
      remark('dead-end', state, true, 'has no way out. Add a move from it, or make it final.');
    }
  }

  const order = new Map(graph.states.map((state, at) => [state, at]));
  return remarks.sort((a, b) => order.get(a.state)! - order.get(b.state)!);
}

function adviceOn(undeclared: readonly Move[]): string {
  const places = undeclared.map(
    ({ source, handler }) => `${triggerText(handler.trigger)} in ${quote(source.name)}`,
  );
  return `Declare the targets of ${listText([...new Set(places)], 5)}.`;
}
