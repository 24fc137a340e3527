import type { GraphHandler, GraphInvoke, Trigger } from '../../graph/index.js';
import type { Paths } from './paths.js';
import type { XNode, XTransition } from './shapes.js';
import { actionsText, guardText } from './wording.js';

const ROUTE = 'xstate.route';
const INVOKE_EVENTS = [
  ['done', 'xstate.done.actor.'],
  ['error', 'xstate.error.actor.'],
  ['snapshot', 'xstate.snapshot.'],
] as const;

/** A state's transitions, each with the handler that stands for it. */
export function handlersOf(
  node: XNode,
  invokes: readonly GraphInvoke[],
  paths: Paths,
): Map<XTransition, GraphHandler> {
  const done = `xstate.done.state.${node.id}`;
  const triggers = new Map<string, Trigger>([[done, { kind: 'done' }]]);
  // A bare `onDone` is clear only where one thing can be done.
  const isAmbiguous = invokes.length > 1 || node.transitions.has(done);
  invokes.forEach(({ id, src, alias }, index) => {
    const actor = isAmbiguous ? alias || src || `invoke ${index + 1}` : undefined;
    for (const [kind, prefix] of INVOKE_EVENTS) {
      triggers.set(prefix + id, { kind, actor });
    }
  });

  let delays = 0;
  const triggerOf = (event: string, delay: XTransition['delay']): Trigger => {
    if (delay === undefined) return triggers.get(event) ?? { kind: 'message', type: event };
    return { kind: 'after', index: delays++, delay: delay === Infinity ? 'Infinity' : delay };
  };

  const handlers = new Map<XTransition, GraphHandler>();
  const add = (trigger: Trigger, list: readonly XTransition[], event?: string): void => {
    for (const transition of list) {
      const { target = [], actions, description, reenter } = transition;
      handlers.set(transition, {
        trigger,
        event,
        kind: 'transition',
        targets: [...new Set(target.map(paths.nameOf))],
        hasUnknownTargets: false,
        guard: conditionOf(transition, event),
        action: actionsText(actions),
        description,
        reenter,
        inputs: [],
      });
    }
  };
  add({ kind: 'always' }, node.always ?? []);
  for (const [event, list] of node.transitions) {
    add(triggerOf(event, list.at(-1)?.delay), list, event);
  }
  return handlers;
}

function conditionOf({ guard, target }: XTransition, event?: string): string | undefined {
  const route = event === ROUTE && target?.[0]?.config.route;
  if (!route) return guard ? guardText(guard) : undefined;
  // XState adds a guard of its own, which compares the event's `to` with the state's id.
  const address = `to #${target[0]!.id}`;
  return route.guard ? `${address}, ${guardText(route.guard) || '…'}` : address;
}
