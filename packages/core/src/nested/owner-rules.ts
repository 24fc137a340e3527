import type { Mutable } from '../base/values.js';
import { lineage, type Node } from '../tree/node.js';
import { type Rule, rulesOf } from '../tree/rule.js';
import { forwardingRule, isForwarding } from './forward.js';

// The rules that a state has because it owns nested machines.

const onSnapshot = /* @__PURE__ */ new WeakMap<Node, readonly Rule[]>();

export function linkOwner(node: Mutable<Node>, forwards: boolean): void {
  onSnapshot.set(node, rulesOf(node, node.config.onSnapshot, 'onSnapshot'));
  if (!forwards) return;
  const own = node._on;
  const forwarding = forwardingRule(node);
  node._on = (type) => [forwarding, ...own(type)];
}

export const onSnapshotOf = (node: Node): readonly Rule[] => onSnapshot.get(node)!;

/** What a child emits goes to its owner and upward, and is offered to no nested machine. */
export const rulesForEmitted = (owner: Node, type: string): readonly Rule[] =>
  lineage(owner)
    .flatMap((node) => node._on(type))
    .filter((rule) => !isForwarding(rule));
