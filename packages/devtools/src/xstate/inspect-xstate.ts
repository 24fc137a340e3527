import { offerSource } from '../inspector/record/sources.js';
import { majorVersionOf, versionProblem } from './describe/shapes.js';
import { ActorRecorder } from './record/actor-recorder.js';
import type { Inspection } from './record/inspection.js';

let inspect: ((event: unknown) => void) | undefined;

/**
 * A value for XState 5's `inspect` option. It shows the actor and its children in the inspector that
 * `mountInspector` or `connectInspector` sets up, before or after. Every call returns the same
 * function, so it can be written inside a component.
 *
 * @example
 * const actor = createActor(machine, { inspect: inspectXState() }).start();
 */
export function inspectXState(): (event: unknown) => void {
  return (inspect ??= listen());
}

function listen(): (event: unknown) => void {
  const recorder = new ActorRecorder();
  offerSource(recorder);
  const heard = new WeakSet<object>();
  const warned = new Set<string>();
  const warn = (problem: string, ...details: unknown[]): void => {
    if (!warned.has(problem)) console.warn(`inspectXState: ${problem}`, ...details);
    warned.add(problem);
  };

  return (event) => {
    // XState would take anything thrown here for an error of the actor's.
    try {
      const inspection = event as Inspection;
      // A system that was given this function twice passes it each event twice.
      if (heard.has(inspection)) return;
      heard.add(inspection);
      const major = majorVersionOfActor(inspection);
      if (major === 5) recorder.hear(inspection);
      else if (major) warn(`${versionProblem(major)} Its actors are not shown.`);
    } catch (error) {
      warn('A step could not be recorded. The actor is not affected.', error);
    }
  };
}

/** `undefined` for what is not an XState actor, such as a store. */
function majorVersionOfActor({ type, actorRef }: Inspection): number | undefined {
  let root = actorRef;
  while (root._parent) root = root._parent;
  if ((type as string) === '@xstate.transition' && root.logic) return 6;
  return (
    majorVersionOf(actorRef.logic) ?? majorVersionOf(root.logic) ?? (root.logic ? 5 : undefined)
  );
}
