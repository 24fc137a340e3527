import { evaluate, isFunction, NONE } from '../base/values.js';
import { join, type Route } from '../route/route.js';
import { choiceOf, find, type Move } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import { contextOf, runHook } from './callbacks.js';
import { copyData, type Data } from './draft.js';
import type { Round } from './round.js';
import { passTimersUp } from './state-timers.js';
import type { Step } from './step.js';

// Takes a step along a route: `exitStates`, then `enterStates`, then `runEntryHooks`.

export function exitStates(step: Step, { _exits: exits }: Route): void {
  for (let i = 0; i < exits.length; i++) {
    const node = exits[i]!;
    if (node._onExit) runHook(step, node, 'onExit', node._onExit);
  }
  if (step._draft._timers) passTimersUp(step._draft._timers, exits);
}

/** Makes the new states' data and follows their choices. Returns the route as it turned out. */
export function enterStates(step: Step, route: Route, saved?: Data): Route {
  const draft = step._draft;
  const earlier = draft._changes;
  for (let done = 0; ; route = route._choose(choose(step, route._chooser))) {
    draft._configuration = route._to;
    draft._changes = join(earlier, route);
    if (route._keepsData) done = createData(step, route, done, saved);
    if (!route._chooser) return route;
  }
}

/** Gives data to a route's entries, but for the first `done`. Returns how many are done then. */
function createData(step: Step, route: Route, done: number, saved?: Data): number {
  const draft = step._draft;
  const data: Data = done ? draft._data : copyData(draft, route._keepsData!);
  draft._editedData = true;
  for (; done < route._entries.length; done++) {
    const node = route._entries[done]!;
    const { name } = node;
    if (!node._holdsData) continue;
    data[name] =
      saved && Object.hasOwn(saved, name)
        ? saved[name]
        : evaluate(node._data, contextOf(step, node, 'data'));
  }
  return done;
}

function choose(step: Step, chooser: Node): Move {
  const { config, parent, _initial: initial } = chooser;
  const remembered =
    config.history &&
    (new Map(step._draft._changes._history).get(parent!.name) ??
      step._machine._history?.get(parent!.name));
  if (remembered) {
    const counts = (name: string): boolean =>
      config.history === 'deep' || find(chooser, name).parent === parent;
    return choiceOf(chooser, remembered.filter(counts));
  }
  return isFunction(initial)
    ? choiceOf(chooser, initial(contextOf(step, chooser, 'initial')))
    : ((initial as Move | undefined) ?? choiceOf(chooser, NONE));
}

/** Also notes what the route has completed. */
export function runEntryHooks(step: Step, route: Route): void {
  const round = step._round;
  for (let i = 0; i < route._entries.length; i++) {
    const node = route._entries[i]!;
    if (node._onEnter) runHook(step, node, 'onEnter', node._onEnter);
  }
  if (round._completed.length || route._completes.length) noteCompletions(round, route);
  round._inputs = undefined;
  round._unsettled = true;
}

function noteCompletions(round: Round, route: Route): void {
  round._completed = [
    ...round._completed.filter((node) => !route._exits.includes(node)),
    ...route._completes,
  ];
}
