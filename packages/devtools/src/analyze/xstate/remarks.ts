import { captionOf, type Graph, type GraphState, Outline } from '../../graph/index.js';
import { quote } from '../../values/index.js';
import type { Remark } from '../base/remark.js';
import { deadEnds } from './dead-ends.js';
import type { Move } from './moves.js';
import { type Reach, reach } from './reach.js';
import { Selection } from './selection.js';

/** What there is to say of an XState machine, without those that it invokes, in definition order. */
export function remarksOnXState(graph: Graph): Remark[] {
  const outline = new Outline(graph);
  const selection = new Selection(outline);
  const reached = reach(outline, selection);
  return [
    ...shadowed(reached),
    ...unreachable(outline, reached),
    ...deadEnds(outline, selection, reached).map(stuck),
    ...unimplemented(outline),
  ].sort((a, b) => outline.indexOf(a.state) - outline.indexOf(b.state));
}

function shadowed({ blocked }: Reach): Remark[] {
  const orderOf = ({ source, handler }: Move): number => source.handlers.indexOf(handler);
  return (
    [...blocked]
      // One that only forbids an event does nothing when it is taken, either.
      .filter(([{ handler }]) => handler.targets.length || handler.action !== undefined)
      .sort(([a], [b]) => orderOf(a) - orderOf(b))
      .map(([{ source, handler }, reason]) => {
        const text = `never runs ${quote(captionOf(handler))}: ${reason}`;
        return { kind: 'shadowed', state: source, isCertain: true, text };
      })
  );
}

function unreachable(outline: Outline, { states }: Reach): Remark[] {
  const text = 'cannot be reached. Add a transition to it, or remove it.';
  // What is inside an unreachable state goes without saying.
  return outline.states
    .filter((state) => !states.has(state) && states.has(outline.parentOf(state)!))
    .map((state) => ({ kind: 'unreachable', state, isCertain: true, text }));
}

function stuck(state: GraphState): Remark {
  const text =
    state.kind === 'final'
      ? 'is final, but nothing follows. Add an onDone above it.'
      : 'has no way out. Add a transition from it, or make it final.';
  return { kind: 'dead-end', state, isCertain: true, text };
}

/** Each name once, at the first state that uses it. */
function unimplemented({ states }: Outline): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const state of states) {
    for (const { kind, name, hint } of state.xstate!.unimplemented) {
      const what = `the ${kind} ${quote(name)}`;
      const text = `uses ${what}, which no setup or provide in sight implements.${hint}`;
      if (!remarks.has(what)) {
        remarks.set(what, {
          kind: 'unimplemented',
          state,
          isCertain: false,
          uses: { kind, name },
          text,
        });
      }
    }
  }
  return [...remarks.values()];
}
