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
  const { _draft: draft, _round: round } = step;
  for (let rules: typeof first | void = first; rules; rules = nextRound(step)) {
    for (let i = 0; i < rules.length; i++) {
      const wait = ask(step, rules[i]!);
      if (wait) return { ...wait, _rest: rules.slice(i + 1) };
    }
    if (round._plan._move) {
      const route = routeOf(round._plan);
      exitStates(step, route);
      runEntryHooks(step, enterStates(step, route));
    }
  }
  if (draft._timers || draft._changes._starts.length || draft._configuration._idlers.length) {
    stageStateTimers(step);
  }
}

/** Sets up the next round and returns its rules, if there is one. */
function nextRound(step: Step): readonly Rule[] | void {
  const { _draft: draft, _round: round } = step;
  const { _always: always, _tree: tree } = draft._configuration;
  if (round._trail && round._takenBy) countMove(step, round._trail, round._takenBy);

  if (always.length && round._unsettled && !draft._stop) {
    round._unsettled = false;
    return beginRound(step, always);
  }
  if (round._completed.length && !draft._stop) return beginOnDone(step);
  if (tree._root._onTransition) return runOnTransition(step, tree._root);
}

function beginRound(
  { _draft: draft, _round: round }: Step,
  rules: readonly Rule[],
  extra?: object,
): readonly Rule[] {
  round._plan = draft._configuration._plan;
  round._takenBy = undefined;
  round._extra = extra;
  round._trail ??= [];
  return rules;
}

function beginOnDone(step: Step): readonly Rule[] {
  const { _configuration: configuration, _data: data } = step._draft;
  const [done, ...rest] = step._round._completed as [Node];
  step._round._completed = rest;
  return configuration._isComplete(done)
    ? beginRound(step, done._onDone, { output: configuration._outputOf(done, data) })
    : beginRound(step, NONE);
}

/** Runs it once, as a round of its own: what it updates may wake an `always`. */
function runOnTransition(step: Step, root: Node): readonly Rule[] | void {
  const { _exited: exited, _entered: entered } = step._draft._changes;
  if (step._round._ranOnTransition || !exited.length) return;
  step._round._ranOnTransition = true;
  beginRound(step, NONE, { previous: step._previous, exited, entered });
  runHook(step, root, 'onTransition', root._onTransition!);
  return NONE;
}

function countMove({ _draft: draft, _round: round }: Step, trail: string[], takenBy: Node): void {
  const place = round._plan._move ? draft._changes._entered.at(-1)! : takenBy.name;
  if (trail.push(place) <= MAX_AUTOMATIC_MOVES) return;
  round._running = takenBy;
  const cycle = trail.slice(trail.lastIndexOf(place, -2));
  fail('ENDLESS_MOVES', takenBy.name, ...cycle);
}
