import type { GraphHandler, GraphState, Outline } from '../graph/index.js';
import { entryOf } from './entry.js';

/** A handler that nothing shadows, with its state. */
export interface Move {
  readonly source: GraphState;
  readonly handler: GraphHandler;
}

export interface Reach {
  readonly states: ReadonlySet<GraphState>;
  /** The handlers that those states can run. */
  readonly moves: readonly Move[];
  /** The `initial` functions met on the way. */
  readonly choosers: ReadonlySet<GraphState>;
}

/**
 * What the declared moves can reach, if every guard may pass. It errs only by including too much.
 * With `guess`, an `initial` function is taken to pick each state that it could.
 */
export function reach(
  outline: Outline,
  handlersOf: (state: GraphState) => readonly GraphHandler[],
  guess: boolean,
): Reach {
  const states = new Set<GraphState>();
  const choosers = new Set<GraphState>();
  const moves: Move[] = [];
  const waiting = new Set<Move>();
  const resumed = new Set<GraphState>();

  const enter = (targets: GraphState[], staying?: GraphState[]): void => {
    const entry = entryOf(targets, outline, staying);
    for (const source of entry.states) {
      if (states.has(source)) continue;
      states.add(source);
      for (const handler of handlersOf(source)) waiting.add({ source, handler });
    }
    for (const chooser of entry.choosers) {
      if (choosers.has(chooser)) continue;
      choosers.add(chooser);
      if (guess) enterAllIn(chooser.history ? outline.parentOf(chooser)! : chooser);
    }
  };

  const enterAllIn = (state: GraphState): void => {
    for (const child of outline.childrenOf(state)) {
      enter([child]);
      enterAllIn(child);
    }
  };

  const follow = ({ source, handler: { kind, targets, reenter } }: Move): void => {
    const found = targets.map((name) => outline.get(name));
    // A function picks among its targets, and may re-enter from anywhere above them.
    if (kind === 'declared') {
      for (const target of found) enter([target]);
    } else if (found.length) {
      enter(found, typeof reenter === 'string' ? [] : outline.lineageOf(source));
    }
    // The root is never exited, so its regions can start again without regard to its `initial`.
    const { root } = outline;
    if (root.kind === 'parallel' && (kind === 'declared' || reenter === 'root')) {
      for (const region of outline.substatesOf(root)) enter([region], [root]);
    }
  };

  /** Shallow history starts a child afresh that other moves may only have entered further down. */
  const resume = (history: GraphState): void => {
    for (const child of outline.substatesOf(outline.parentOf(history)!)) {
      if (!states.has(child) || resumed.has(child)) continue;
      resumed.add(child);
      enter([child]);
    }
  };

  enter([outline.root]);
  for (let known = 0; known < states.size;) {
    known = states.size;
    for (const move of waiting) {
      const { source, handler } = move;
      const isEarly =
        handler.trigger.kind === 'done' && !source.machine && !completes(source, states, outline);
      if (isEarly) continue;
      waiting.delete(move);
      moves.push(move);
      follow(move);
    }
    for (const state of states) if (state.history === 'shallow') resume(state);
  }
  return { states, moves, choosers };
}

/** Whether the final states among `reached` are enough to complete a state. */
export function completes(
  state: GraphState,
  reached: ReadonlySet<GraphState>,
  outline: Outline,
): boolean {
  const isFinal = (child: GraphState): boolean => child.kind === 'final' && reached.has(child);
  const substates = outline.substatesOf(state);
  return state.kind === 'parallel'
    ? substates.every((region) => isFinal(region) || completes(region, reached, outline))
    : substates.some(isFinal);
}
