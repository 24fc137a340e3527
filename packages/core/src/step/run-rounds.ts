import { fail } from '../base/errors.js';
import { NONE } from '../base/values.js';
import { routeOf } from '../route/plan.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import { ask, type Wait } from './ask.js';
import { runHook } from './callbacks.js';
import { stageStateTimers } from './state-timers.js';
import { enterStates, exitStates, runEntryHooks } from './states.js';
import type { Step } from './step.js';

const MAX_AUTOMATIC_MOVES = 1000;

/**
 * Takes a step as far as its commit. It goes in rounds: ask some rules, then make all the moves
 * that they chose. The first round is the message's; `always` and `onDone` follow until quiet.
 *
 * At an async callback it returns what to wait for, and the rules to be called with afterwards.
 * That keeps promises and generators off the synchronous path.
 */
export function runRounds(step: Step, first: readonly Rule[]): Wait | void {
  for (let rules: typeof first | void = first; rules; rules = nextRound(step)) {
    for (let i = 0; i < rules.length; i++) {
      const wait = ask(step, rules[i]!);
      if (wait) return { ...wait, _rest: rules.slice(i + 1) };
    }
    if (step._round._plan._move) {
      const route = routeOf(step._round._plan);
      exitStates(step, route);
      runEntryHooks(step, enterStates(step, route));
    }
  }
  if (
    step._draft._timers ||
    step._draft._changes._starts.length ||
    step._draft._configuration._idlers.length
  ) {
    stageStateTimers(step);
  }
}

/** Sets up the next round and returns its rules, if there is one. */
function nextRound(step: Step): readonly Rule[] | void {
  if (step._round._trail && step._round._takenBy)
    countMove(step, step._round._trail, step._round._takenBy);

  if (step._draft._configuration._always.length && step._round._unsettled && !step._draft._stop) {
    step._round._unsettled = false;
    return beginRound(step, step._draft._configuration._always);
  }
  if (step._round._completed.length && !step._draft._stop) return beginOnDone(step);
  if (step._draft._configuration._tree._root._onTransition)
    return runOnTransition(step, step._draft._configuration._tree._root);
}

function beginRound(step: Step, rules: readonly Rule[], extra?: object): readonly Rule[] {
  step._round._plan = step._draft._configuration._plan;
  step._round._takenBy = undefined;
  step._round._extra = extra;
  step._round._trail ??= [];
  return rules;
}

function beginOnDone(step: Step): readonly Rule[] {
  const [done, ...rest] = step._round._completed as [Node];
  step._round._completed = rest;
  return step._draft._configuration._isComplete(done)
    ? beginRound(step, done._onDone, {
        output: step._draft._configuration._outputOf(done, step._draft._data),
      })
    : beginRound(step, NONE);
}

/** Runs it once, as a round of its own: what it updates may wake an `always`. */
function runOnTransition(step: Step, root: Node): readonly Rule[] | void {
  if (step._round._ranOnTransition || !step._draft._changes._exited.length) return;
  step._round._ranOnTransition = true;
  beginRound(step, NONE, {
    previous: step._previous,
    exited: step._draft._changes._exited,
    entered: step._draft._changes._entered,
  });
  runHook(step, root, 'onTransition', root._onTransition!);
  return NONE;
}

function countMove(step: Step, trail: string[], takenBy: Node): void {
  const place = step._round._plan._move ? step._draft._changes._entered.at(-1)! : takenBy.name;
  if (trail.push(place) <= MAX_AUTOMATIC_MOVES) return;
  step._round._running = takenBy;
  const cycle = trail.slice(trail.lastIndexOf(place, -2));
  fail('ENDLESS_MOVES', takenBy.name, ...cycle);
}
