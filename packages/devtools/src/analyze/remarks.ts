import {
  captionOf,
  type Graph,
  type GraphHandler,
  type GraphState,
  Outline,
  triggerText,
} from '../graph/index.js';
import { listText, quote } from '../values/index.js';
import { AlwaysRules } from './always.js';
import type { Remark } from './base/remark.js';
import { deadEnds } from './dead-ends.js';
import { doubtsOf } from './doubts.js';
import type { ByState } from './base/gather.js';
import { type MissingInput, missingInputs } from './missing-inputs.js';
import type { Move } from './moves.js';
import { type Reach, reach } from './reach.js';
import { shadowsOf } from './shadows.js';

type Handlers = ByState<readonly GraphHandler[]>;
type Possible = Pick<Reach, 'states' | 'moves'>;

/**
 * What there is to say of a graph, without its nested machines, in definition order. A target that
 * is read from a function's source counts as a way in and a way out. No certain remark rests on one.
 */
export function remarksOn(graph: Graph): Remark[] {
  const outline = new Outline(graph);
  const shadows = shadowsOf(outline);
  const live: Handlers = (state) => state.handlers.filter((handler) => !shadows.has(handler));
  const known = reach(outline, live, false);
  const guessed = known.choosers.size ? reach(outline, live, true) : known;
  const advice = doubtsOf(outline, guessed.moves).anywhere;

  // Once one function can go anywhere, any state may be active and any handler may run.
  const allMoves = (): Move[] =>
    graph.states.flatMap((source) => live(source).map((handler) => ({ source, handler })));
  const possible = advice ? { states: new Set(graph.states), moves: allMoves() } : guessed;

  return [
    ...shadowed(outline, shadows),
    ...unreachable(outline, known, guessed, advice),
    ...stuck(outline, possible),
    ...unsupplied(outline, live, possible),
  ].sort((a, b) => outline.indexOf(a.state) - outline.indexOf(b.state));
}

function shadowed(outline: Outline, shadows: ReadonlyMap<GraphHandler, string>): Remark[] {
  return outline.states.flatMap((state) =>
    state.handlers
      .filter((handler) => shadows.has(handler))
      .map((handler): Remark => {
        const text = `never runs ${quote(captionOf(handler))}: ${shadows.get(handler)}`;
        return { kind: 'shadowed', state, isCertain: true, text };
      }),
  );
}

function unreachable(outline: Outline, known: Reach, guessed: Reach, advice?: string): Remark[] {
  const choosers = listText(
    [...known.choosers].map(({ name }) => quote(name)),
    3,
  );
  const textFor = (state: GraphState): string => {
    if (guessed.states.has(state)) {
      return `is reached only by way of the initial function of ${choosers}.`;
    }
    return advice
      ? `has no declared way in. ${advice}`
      : 'cannot be reached. Add a move to it, or remove it.';
  };
  // What is inside an unreachable state goes without saying.
  return outline.states
    .filter((state) => !known.states.has(state) && known.states.has(outline.parentOf(state)!))
    .map((state) => {
      const isCertain = !advice && !guessed.states.has(state);
      return { kind: 'unreachable', state, isCertain, text: textFor(state) };
    });
}

function stuck(outline: Outline, { states, moves }: Possible): Remark[] {
  const doubts = doubtsOf(outline, moves);
  return deadEnds(outline, states, moves).map((state) => {
    const advice = doubts.about(state);
    const fault =
      state.kind === 'final'
        ? 'is final, but nothing follows. Add an onDone above it.'
        : 'has no way out. Add a move from it, or make it final.';
    const text = advice ? `has no declared way out. ${advice}` : fault;
    return { kind: 'dead-end', state, isCertain: !advice, text };
  });
}

function unsupplied(outline: Outline, live: Handlers, possible: Possible): Remark[] {
  if (!outline.states.some((state) => state.history)) return [];
  const always = new AlwaysRules(outline);
  const isTransient = (state: GraphState): boolean =>
    live(state).some((each) => each.trigger.kind === 'always' && always.leaves(each, state));
  const suspected = missingInputs(outline, {
    ...possible,
    isTransient,
    readsInput: (state) => !!state.readsInput,
  });
  if (!suspected.length) return [];

  const declared: Handlers = (state) => live(state).filter(({ kind }) => kind !== 'undeclared');
  const certain = missingInputs(outline, {
    ...reach(outline, declared, false),
    isTransient,
    readsInput: (state) => state.readsInput === 'always',
  });
  const byHistory = new Map(certain.map((found) => [found.history, found]));
  return suspected.map((suspect) => {
    const found = byHistory.get(suspect.history);
    // A function may give inputs in a way that its source does not show.
    const isCertain = !!found && (found.move?.handler.kind ?? 'transition') === 'transition';
    const text = inputText(found ?? suspect, isCertain);
    return { kind: 'missing-input', state: suspect.history, isCertain, text };
  });
}

function inputText({ reader, move }: MissingInput, isCertain: boolean): string {
  const name = quote(reader.name);
  const way = move
    ? `${triggerText(move.handler.trigger)} in ${quote(move.source.name)}`
    : 'the moves that start there';
  const fault = `${isCertain ? 'can' : 'may'} lead to ${name}, which reads an input that history does not keep.`;
  return `${fault} Add inputs for ${name} to ${way}, or keep the value in an ancestor's data.`;
}
