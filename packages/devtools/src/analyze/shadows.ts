import { captionOf, type GraphHandler, type GraphState, type Outline } from '../graph/index.js';
import { quote } from '../values/index.js';

/** Why a handler can never run, or `undefined` if it can. */
export function shadowOf(
  handler: GraphHandler,
  state: GraphState,
  outline: Outline,
): string | undefined {
  const { trigger } = handler;
  const earlier = new Set(state.handlers.slice(0, state.handlers.indexOf(handler)));
  const leaves = ({ targets }: GraphHandler): boolean =>
    targets.some((name) => {
      const target = outline.get(name);
      return !target.history && !outline.canCoexist(state, target);
    });

  for (const rival of state.handlers.filter(alwaysTakes)) {
    const { trigger: other } = rival;
    const name = quote(captionOf(rival));
    // An `always` is skipped while its target is active, so only one that leaves is sure to win.
    if (earlier.has(rival) && sameTrigger(rival, handler)) {
      if (other.kind === 'always' && !leaves(rival)) continue;
      return `${name} comes first and has no guard. Guard that one, or put it last.`;
    }
    if (other.kind === 'always' && WAITING.includes(trigger.kind) && leaves(rival)) {
      return `${name} has no guard, so the state is left as soon as it is entered.`;
    }
    if (other.kind === 'after' && trigger.kind === 'after' && leaves(rival)) {
      const [first, second] = [other.delay, trigger.delay];
      if (typeof first !== 'number' || typeof second !== 'number') continue;
      if (first < second || (first === second && earlier.has(rival))) {
        return `${name} leaves the state first. Guard that one, or change a delay.`;
      }
    }
  }
  if (
    trigger.kind === 'message' &&
    takenBelow(state, trigger.type, outline) &&
    !movedFromBeside(state, trigger.type, outline)
  ) {
    return 'a state inside always takes that message first. Guard its handler, or remove this one.';
  }
  return undefined;
}

/** The triggers that can only come once the step that entered their state has committed. */
const WAITING = ['message', 'after', 'idle', 'task'];

/** A function may decline, so only a transition with no guard is certain. */
const alwaysTakes = ({ kind, guard }: GraphHandler): boolean =>
  kind === 'transition' && guard === undefined;

const sameTrigger = (a: GraphHandler, b: GraphHandler): boolean =>
  JSON.stringify(a.trigger) === JSON.stringify(b.trigger);

/** Whether, whichever of its descendants are active, one of them is sure to take a message. */
function takenBelow(state: GraphState, type: string, outline: Outline): boolean {
  const takes = (child: GraphState): boolean =>
    handlersFor(child, type).some(alwaysTakes) || takenBelow(child, type, outline);

  const substates = outline.substatesOf(state);
  if (state.kind === 'parallel') return substates.some(takes);
  // Once the root's final child is active, no message is handled at all.
  const asked = substates.filter((child) => child.kind !== 'final' || state !== outline.root);
  return asked.length > 0 && asked.every(takes);
}

/** A move from another region can exit a state's children, which are then not asked. */
function movedFromBeside(state: GraphState, type: string, outline: Outline): boolean {
  const lineage = outline.lineageOf(state);
  const movesIn = (other: GraphState): boolean =>
    handlersFor(other, type).some(
      ({ kind, targets }) =>
        kind === 'undeclared' || targets.some((name) => outline.contains(state, outline.get(name))),
    ) || outline.substatesOf(other).some(movesIn);

  return lineage
    .slice(1)
    .filter(({ kind }) => kind === 'parallel')
    .flatMap((parallel) => outline.substatesOf(parallel))
    .some((region) => !lineage.includes(region) && movesIn(region));
}

const handlersFor = ({ handlers }: GraphState, type: string): GraphHandler[] =>
  handlers.filter(
    ({ trigger }) => trigger.kind === 'message' && [type, '*'].includes(trigger.type),
  );
