import type { GraphHandler, GraphState, Outline } from '../graph/index.js';
import { listText, quote } from '../values/index.js';
import { ANY, type ByState, cached, gatherBeside } from './base/gather.js';
import { endsMachine, isSkippable, placeOf } from './moves.js';

/** A function may decline, so only a transition with no guard is certain. */
export const alwaysTakes = ({ kind, guard }: GraphHandler): boolean =>
  kind === 'transition' && guard === undefined;

/** What is certain about the handlers in `always`. */
export class AlwaysRules {
  /** Whether an `always` in another region could move first, so that a state's own would lose. */
  readonly isContested: ByState<boolean>;
  readonly #outline: Outline;

  /** The children of a state that can be active while `always` is tried. */
  readonly #candidatesIn = cached((state: GraphState) =>
    this.#outline.substatesOf(state).filter((child) => !endsMachine(child, this.#outline)),
  );

  /** The outermost state that is never active without a given one. */
  readonly #impliedBy: ByState<GraphState> = cached((state) => {
    const parent = this.#outline.parentOf(state);
    if (!parent || state.history) return state;
    const [first, second] = this.#candidatesIn(parent);
    const isImplied = parent.kind === 'parallel' || (first === state && !second);
    return isImplied ? this.#impliedBy(parent) : state;
  });

  constructor(outline: Outline) {
    this.#outline = outline;
    this.isContested = gatherBeside(outline, 'parallel', ANY, ({ handlers }) =>
      handlers.some(({ trigger }) => trigger.kind === 'always'),
    );
  }

  /** Why it can never fire, whatever other handlers do. */
  obstacleTo(handler: GraphHandler, source: GraphState): string | undefined {
    const outline = this.#outline;
    if (endsMachine(source, outline)) {
      return 'the machine ends in this state, so it can never fire. Remove it, or remove final.';
    }
    const { targets } = handler;
    const isActive = (name: string): boolean =>
      outline.contains(this.#impliedBy(outline.get(name)), source);
    if (!targets.length || !isSkippable({ source, handler }, outline) || !targets.every(isActive)) {
      return undefined;
    }
    const names = `${listText(targets.map(quote), 3)} ${targets.length > 1 ? 'are' : 'is'}`;
    return `${names} active already, so it can never fire. Add reenter: true, or change its target.`;
  }

  /** Whether it fires each time that it is asked. */
  fires(handler: GraphHandler, source: GraphState): boolean {
    const outline = this.#outline;
    const targets = handler.targets.map((name) => outline.get(name));
    const isInactive = (target: GraphState): boolean =>
      !!target.history || !outline.canCoexist(source, target);
    return (
      alwaysTakes(handler) &&
      targets.length > 0 &&
      (!isSkippable({ source, handler }, outline) || targets.some(isInactive))
    );
  }

  /** Whether it fires each time that it is asked, and exits its state. */
  leaves(handler: GraphHandler, source: GraphState): boolean {
    const outline = this.#outline;
    const { targets, reenter } = handler;
    const exits = (name: string): boolean => {
      const target = outline.get(name);
      const place = placeOf(target, outline);
      if (!outline.canCoexist(source, place)) return true;
      const restarted = typeof reenter === 'string' ? outline.get(reenter) : place;
      if (restarted !== source) return outline.contains(restarted, source);
      return source !== outline.root && !target.history && reenter !== false;
    };
    return this.fires(handler, source) && targets.some(exits);
  }
}
