import type { XNode, XTransition } from '../describe/shapes.js';
import { historyTargetsOf } from '../describe/paths.js';
import { nodesIn } from './definition.js';
import type { XMicrostep, XSnapshot } from './inspection.js';

/** What came of one microstep. XState reports only its transitions, and its snapshot. */
export interface Round {
  readonly taken: readonly XTransition[];
  /** Innermost first. */
  readonly exited: readonly XNode[];
  readonly entered: readonly XNode[];
}

/** Everything is inside `undefined`. */
function isInside(node: XNode | undefined, outer: XNode | undefined): boolean {
  while (node?.parent && node.parent !== outer) node = node.parent;
  return !!node && node.parent === outer;
}

/** The state inside which a transition exits and enters everything. */
function domainOf(transition: XTransition, { historyValue }: XSnapshot): XNode | undefined {
  const resolve = (node: XNode): readonly XNode[] => {
    if (node.type !== 'history') return [node];
    const parent = node.parent!;
    const fallback = parent.type === 'parallel' ? [parent] : parent.initial.target!;
    const named = historyTargetsOf(node);
    return historyValue?.[node.id] ?? (named.length ? named : fallback).flatMap(resolve);
  };
  const { source, reenter, target = [] } = transition;
  const targets = target.flatMap(resolve);
  if (!reenter && targets.every((node) => node === source || isInside(node, source))) return source;
  let domain = source.parent;
  while (domain && !targets.every((node) => isInside(node, domain))) domain = domain.parent;
  return domain ?? (reenter ? undefined : source.machine.root);
}

export function roundOf(root: XNode, before: XSnapshot, microstep: XMicrostep): Round {
  const [was, is] = [nodesIn(root, before.value), nodesIn(root, microstep.snapshot.value)];
  const exits = new Map<XTransition, Set<XNode>>();
  const domains = new Map<XTransition, XNode | undefined>();
  for (const transition of microstep._transitions) {
    const moves = !!transition.target?.length;
    const domain = moves ? domainOf(transition, before) : undefined;
    const own = new Set(moves ? was.filter((node) => isInside(node, domain)) : []);
    // Of two that exit the same state, the earlier wins, unless the later is from further in.
    const rivals = [...exits].filter(([, other]) => [...own].some((node) => other.has(node)));
    if (!rivals.every(([rival]) => isInside(transition.source, rival.source))) continue;
    for (const [rival] of rivals) exits.delete(rival);
    exits.set(transition, own);
    if (moves) domains.set(transition, domain);
  }

  const taken = [...exits.keys()];
  const isRenewed = (node: XNode): boolean =>
    taken.some((each) => domains.has(each) && isInside(node, domains.get(each)));
  // A state that aims at the root enters it again, though nothing exits it.
  const isAimedAt = (node: XNode): boolean =>
    taken.some(({ source, target }) => source !== node && target?.includes(node));
  return {
    taken,
    exited: was.filter((node) => isRenewed(node) || !is.includes(node)).reverse(),
    entered: is.filter((node) => isRenewed(node) || isAimedAt(node) || !was.includes(node)),
  };
}
