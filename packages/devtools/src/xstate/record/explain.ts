import { whyUnhandled } from '../../explain/index.js';
import { isWildcard, triggerText } from '../../graph/index.js';
import type { Question } from '../../inspector/protocol/explanation.js';
import type { Reasons } from '../../inspector/record/subject.js';
import type { XNode, XTransition } from '../describe/shapes.js';
import { type Definition, nodesIn } from './definition.js';
import type { XMicrostep, XSnapshot } from './inspection.js';
import type { Round } from './rounds.js';

/** A state's transitions for a type, in the order that XState tries them. */
export function candidatesOf({ transitions }: XNode, type: string): XTransition[] {
  const wildcards = [...transitions.keys()]
    .filter((key) => key !== type && isWildcard(key) && `${type}.`.startsWith(key.slice(0, -1)))
    .sort((a, b) => b.length - a.length);
  return [type, ...wildcards].flatMap((key) => transitions.get(key) ?? []);
}

/** One round of a step, with the snapshot before it. */
export interface Played extends Round {
  readonly before: XSnapshot;
  readonly microstep: XMicrostep;
}

/**
 * The transitions that a step tried. XState does not report a guard's answer, but its order is fixed:
 * whatever comes before the transition that it chose has refused. No guard is run again.
 */
export function askedIn({ machine, diagram }: Definition, rounds: readonly Played[]): Question[] {
  const { root, handlers, paths } = machine!;
  const questionOf = (transition: XTransition, verdict: Question['verdict']): Question => {
    const handler = handlers.get(transition)!;
    const state = paths.nameOf(transition.source);
    const list = diagram.outline.get(state).handlers.filter(({ event }) => event === handler.event);
    const { guard, trigger } = handler;
    const edges = diagram.edgesOf(handler);
    return {
      state,
      trigger: triggerText(trigger),
      index: list.indexOf(handler),
      guard,
      verdict,
      edges,
    };
  };

  return rounds.flatMap(({ before, microstep: { event, _transitions: chosen }, taken }) => {
    const asked = new Map<XTransition, Question['verdict']>();
    const isAlways = chosen.some((each) => each.source.always?.includes(each));
    const active = new Set(nodesIn(root, before.value));
    /** Whether the state, or one inside it, has chosen a transition. */
    const ask = (node: XNode): boolean => {
      const inner = Object.values(node.states).filter((child) => active.has(child));
      if (inner.map(ask).includes(true)) return true;
      for (const transition of candidatesOf(node, event.type)) {
        const isChosen = chosen.includes(transition);
        if (isChosen) asked.set(transition, taken.includes(transition) ? 'taken' : 'lost');
        else if (transition.guard) asked.set(transition, 'refused');
        if (isChosen) return true;
      }
      return false;
    };
    if (!isAlways) ask(root);
    for (const transition of isAlways ? taken : []) {
      const list = transition.source.always!;
      for (const earlier of list.slice(0, list.indexOf(transition))) asked.set(earlier, 'refused');
      asked.set(transition, 'taken');
    }
    return [...asked].map(([transition, verdict]) => questionOf(transition, verdict));
  });
}

/** For an event that no active state has a transition for. */
export function alternativesTo({ machine }: Definition, type: string): Reasons {
  // XState's own events, such as a child's end, are nobody's misspelling.
  if (type.startsWith('xstate.')) return {};
  const { handledIn, suggestion } = whyUnhandled(machine!.graph, type, []);
  return { handledIn: handledIn.flat(), suggestion };
}
