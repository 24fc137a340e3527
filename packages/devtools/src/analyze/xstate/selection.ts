import {
  captionOf,
  type GraphHandler,
  type GraphState,
  isWildcard,
  type Outline,
} from '../../graph/index.js';
import { quote } from '../../values/index.js';
import { ANY, type ByState, cached, gatherBeside, gatherInside } from '../base/gather.js';
import { endsMachine, leaves, type Move } from './moves.js';

const nameOf = (handler: GraphHandler): string => quote(captionOf(handler));
const isUnguarded = ({ guard }: GraphHandler): boolean => guard === undefined;

/** Whether a descriptor matches every event that another does. In XState, `a.*` matches `a` too. */
const covers = (wide: string, narrow: string): boolean =>
  wide === narrow ||
  wide === '*' ||
  (isWildcard(wide) && `${narrow}.`.startsWith(wide.slice(0, -1)));

/**
 * XState's rules for which transition is taken, as far as they hold whatever the guards say. The
 * innermost state with an enabled transition takes an event, and `always` comes before any event.
 * An `event` of `undefined` stands for `always`.
 */
export class Selection {
  readonly #outline: Outline;
  readonly #hasRival: ByState<boolean>;

  constructor(outline: Outline) {
    this.#outline = outline;
    // An `always` that changes nothing can win over another, and XState then tries neither again.
    const mayIdle = (source: GraphState): boolean =>
      this.#listsOf(source)
        .get(undefined)
        ?.some((handler) => !leaves({ source, handler }, outline)) ?? false;
    const inside = gatherInside(outline, ANY, mayIdle);
    const beside = gatherBeside(outline, 'parallel', ANY, mayIdle);
    this.#hasRival = (state) => beside(state) || outline.childrenOf(state).some(inside);
  }

  /** A state's transitions by their event. */
  readonly #listsOf = cached((state: GraphState) => {
    const lists = new Map<string | undefined, GraphHandler[]>();
    for (const handler of state.handlers) {
      if (!lists.get(handler.event)?.push(handler)) lists.set(handler.event, [handler]);
    }
    return lists;
  });

  /** The `always` that is sure to leave a state before it, or a state inside it, gets an event. */
  readonly redirectOf: ByState<GraphHandler | undefined> = cached((source) => {
    const list = this.#listsOf(source).get(undefined) ?? [];
    const last = list.findIndex(isUnguarded);
    const allLeave = list
      .slice(0, last + 1)
      .every((handler) => leaves({ source, handler }, this.#outline));
    return last >= 0 && allLeave && !this.#hasRival(source) ? list[last] : undefined;
  });

  /** That of the state or of an ancestor, with its state. */
  readonly redirectOver: ByState<Move | undefined> = cached((source) => {
    const handler = this.redirectOf(source);
    const parent = this.#outline.parentOf(source);
    return handler ? { source, handler } : parent && this.redirectOver(parent);
  });

  /** Why a transition can never be taken, whichever of its state's descendants are active. */
  obstacleTo({ source, handler }: Move): string | undefined {
    if (endsMachine(source, this.#outline)) {
      return 'the machine is done as soon as it enters this state.';
    }
    const winner = this.#listsOf(source).get(handler.event)!.find(isUnguarded);
    if (winner && source.handlers.indexOf(winner) < source.handlers.indexOf(handler)) {
      return `${nameOf(winner)} comes first and has no guard. Guard that one, or put it last.`;
    }
    const redirect = handler.event === undefined ? undefined : this.redirectOver(source);
    if (!redirect) return undefined;
    const place = redirect.source === source ? '' : ` in ${quote(redirect.source.name)}`;
    return `${nameOf(redirect.handler)}${place} has no guard, so the state is left as soon as it is entered.`;
  }

  /** Whether a state, once asked, is sure to keep an event from its ancestors. */
  takes(state: GraphState, event: string | undefined): boolean {
    const lists = this.#listsOf(state);
    const isSure = (key: string | undefined): boolean => !!lists.get(key)?.some(isUnguarded);
    if (event === undefined || isSure(event)) return isSure(event);
    const keys = [...lists.keys()].filter((key) => key !== undefined);
    // Early releases of XState 5 try no wildcard after the guards of an exact type have refused.
    const hasGap = keys.some((key) => !isWildcard(key) && covers(event, key) && !isSure(key));
    return !hasGap && keys.some((key) => covers(key, event) && isSure(key));
  }

  /** Whether an event can get past a state's descendants, of which only some can be active. */
  isAsked(state: GraphState, event: string | undefined, active: ReadonlySet<GraphState>): boolean {
    const passes = (child: GraphState): boolean =>
      active.has(child) &&
      !endsMachine(child, this.#outline) &&
      !(event !== undefined && this.redirectOf(child)) &&
      !this.takes(child, event) &&
      this.isAsked(child, event, active);
    if (state.kind !== 'compound' && state.kind !== 'parallel') return true;
    const children = this.#outline.substatesOf(state);
    // For `always`, each innermost state looks upwards by itself.
    const needsAll = state.kind === 'parallel' && event !== undefined;
    return needsAll ? children.every(passes) : children.some(passes);
  }
}
