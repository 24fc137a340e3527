import { captionOf, type GraphHandler, type GraphState, type Outline } from '../graph/index.js';
import { quote } from '../values/index.js';
import { AlwaysRules, alwaysTakes } from './always.js';
import { type Claim, movedFromBeside, takenBelow } from './taken-below.js';

/** The triggers that can only come once the step that entered their state has committed. */
const WAITING = ['message', 'after', 'idle', 'task', 'taskDone', 'snapshot'];

const nameOf = (handler: GraphHandler): string => quote(captionOf(handler));

/** Why each handler that can never run cannot. */
export function shadowsOf(outline: Outline): Map<GraphHandler, string> {
  const always = new AlwaysRules(outline);
  const reasons = new Map<GraphHandler, string>();
  for (const state of outline.states) {
    const reasonFor = rivalsIn(state, always, outline);
    for (const handler of state.handlers) {
      const reason = reasonFor(handler);
      if (reason) reasons.set(handler, reason);
    }
  }

  const claimsOn = (kind: 'message' | 'always'): (Claim & { handler: GraphHandler })[] =>
    outline.states.flatMap((state) =>
      state.handlers.flatMap((handler) => {
        const { trigger } = handler;
        if (trigger.kind !== kind) return [];
        return trigger.kind === 'message'
          ? { state, handler, key: trigger.type, isCertain: alwaysTakes(handler) }
          : { state, handler, key: '*', isCertain: always.fires(handler, state) };
      }),
    );
  const takenAmong = <C extends Claim & { handler: GraphHandler }>(claims: C[]): C[] => {
    const isTaken = takenBelow(outline, claims);
    return claims.filter(({ state, key, handler }) => !reasons.has(handler) && isTaken(state, key));
  };

  const fix = 'Guard its handler, or remove this one.';
  let isMovedInto: ReturnType<typeof movedFromBeside> | undefined;
  for (const { state, key, handler } of takenAmong(claimsOn('message'))) {
    if ((isMovedInto ??= movedFromBeside(outline))(state, key)) continue;
    reasons.set(handler, `a state inside always takes that message first. ${fix}`);
  }
  for (const { state, handler } of takenAmong(claimsOn('always'))) {
    if (always.isContested(state)) continue;
    reasons.set(handler, `an always of a state inside fires first, so it can never fire. ${fix}`);
  }
  return reasons;
}

/** Returns what says why a state's own handlers keep one from running. Ask it about each, in order. */
function rivalsIn(
  state: GraphState,
  always: AlwaysRules,
  outline: Outline,
): (handler: GraphHandler) => string | undefined {
  const isAlways = ({ trigger }: GraphHandler): boolean => trigger.kind === 'always';
  const redirect = state.handlers.find(
    (each) => isAlways(each) && !always.obstacleTo(each, state) && always.leaves(each, state),
  );
  const timeout = firstTimeoutOf(state, outline);
  /** By trigger, the first alternative so far that is sure to be taken. */
  const winners = new Map<string, GraphHandler>();

  return (handler) => {
    const { trigger } = handler;
    const obstacle = isAlways(handler) && always.obstacleTo(handler, state);
    if (obstacle) return obstacle;
    if (trigger.kind === 'done' && !state.children.length && !state.machine) {
      return "the state has no children or nested machine to complete. For a task's result, put onDone inside task.";
    }
    if (redirect && WAITING.includes(trigger.kind)) {
      return `${nameOf(redirect)} has no guard, so the state is left as soon as it is entered.`;
    }

    const key = JSON.stringify(trigger);
    const winner = winners.get(key);
    if (winner) {
      return `${nameOf(winner)} comes first and has no guard. Guard that one, or put it last.`;
    }
    // An `always` that is skipped, or that loses to another region's, does not hide the next.
    const wins = isAlways(handler)
      ? always.fires(handler, state) && !always.isContested(state)
      : alwaysTakes(handler);
    if (wins) winners.set(key, handler);

    if (timeout && trigger.kind === 'after' && typeof trigger.delay === 'number') {
      if ((trigger.delay - timeout.delay || trigger.index - timeout.index) > 0) {
        return `${nameOf(timeout.handler)} leaves the state first. Guard that one, or change a delay.`;
      }
    }
    return undefined;
  };
}

interface Timeout {
  readonly handler: GraphHandler;
  readonly delay: number;
  readonly index: number;
}

/** The earliest `after` that is sure to leave a state. */
function firstTimeoutOf(state: GraphState, outline: Outline): Timeout | undefined {
  const isElsewhere = (name: string): boolean => {
    const target = outline.get(name);
    return !target.history && !outline.canCoexist(state, target);
  };
  let first: Timeout | undefined;
  for (const handler of state.handlers) {
    if (handler.trigger.kind !== 'after') continue;
    const { delay, index } = handler.trigger;
    if (typeof delay !== 'number' || (first && first.delay <= delay)) continue;
    if (alwaysTakes(handler) && handler.targets.some(isElsewhere))
      first = { handler, delay, index };
  }
  return first;
}
