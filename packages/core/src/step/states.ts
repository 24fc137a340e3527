import { isFunction, NONE } from '../base/values.js';
import { join, type Route } from '../route/route.js';
import { choiceOf, find, type Move } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import { contextOf, runHook } from './callbacks.js';
import { copyData, type Data } from './draft.js';
import { passTimersUp } from './state-timers.js';
import type { Step } from './step.js';

// Takes a step along a route: `exitStates`, then `enterStates`, then `runEntryHooks`.

export function exitStates(step: Step, route: Route): void {
  for (let i = 0; i < route._exits.length; i++) {
    const node = route._exits[i]!;
    if (node._onExit) runHook(step, node, 'onExit', node._onExit);
  }
  if (step._draft._timers) passTimersUp(step._draft._timers, route._exits);
}

/** Makes the new states' data and follows their choices. Returns the route as it turned out. */
export function enterStates(step: Step, route: Route, saved?: Data): Route {
  const earlier = step._draft._changes;
  for (let done = 0; ; route = route._choose(choose(step, route._chooser))) {
    step._draft._configuration = route._to;
    step._draft._changes = join(earlier, route);
    if (route._keepsData) done = createData(step, route, done, saved);
    if (!route._chooser) return route;
  }
}

/** Gives data to a route's entries, but for the first `done`. Returns how many are done then. */
function createData(step: Step, route: Route, done: number, saved?: Data): number {
  const data: Data = done ? step._draft._data : copyData(step._draft, route._keepsData!);
  step._draft._editedData = true;
  for (; done < route._entries.length; done++) {
    const node = route._entries[done]!;
    if (!node._holdsData) continue;
    data[node.name] =
      saved && Object.hasOwn(saved, node.name)
        ? saved[node.name]
        : isFunction(node._data)
          ? node._data(contextOf(step, node, 'data'))
          : node._data;
  }
  return done;
}

function choose(step: Step, chooser: Node): Move {
  const remembered =
    chooser.config.history &&
    (new Map(step._draft._changes._history).get(chooser.parent!.name) ??
      step._machine._history?.get(chooser.parent!.name));
  if (remembered) {
    const counts = (name: string): boolean =>
      chooser.config.history === 'deep' || find(chooser, name).parent === chooser.parent;
    return choiceOf(chooser, remembered.filter(counts));
  }
  return isFunction(chooser._initial)
    ? choiceOf(chooser, chooser._initial(contextOf(step, chooser, 'initial')))
    : ((chooser._initial as Move | undefined) ?? choiceOf(chooser, NONE));
}

/** Also notes what the route has completed. */
export function runEntryHooks(step: Step, route: Route): void {
  for (let i = 0; i < route._entries.length; i++) {
    const node = route._entries[i]!;
    if (node._onEnter) runHook(step, node, 'onEnter', node._onEnter);
  }
  if (step._round._completed.length || route._completes.length) noteCompletions(step, route);
  step._round._inputs = undefined;
  step._round._unsettled = true;
}

function noteCompletions(step: Step, route: Route): void {
  step._round._completed = [
    ...step._round._completed.filter((node) => !route._exits.includes(node)),
    ...route._completes,
  ];
}
