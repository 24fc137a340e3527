import { fail } from '../base/errors.js';
import { quote } from '../base/text.js';
import { NONE } from '../base/values.js';
import { routeOf } from '../route/plan.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import { ask, type Wait } from './ask.js';
import { arrive, greet, leave, runHook, stageTimers } from './perform.js';
import type { Step } from './step.js';

const MAX_AUTOMATIC_MOVES = 1000;

/**
 * Takes a step as far as its commit. It goes in rounds: ask some rules, then make all the moves
 * that they chose. The first round is the message's; `always` and `onDone` follow until quiet.
 *
 * At an async callback it returns what to wait for, and the rules to be called with afterwards.
 * That keeps promises and generators off the synchronous path.
 */
export function runRounds(step: Step, first: readonly Rule[]): Wait | undefined {
  for (let rules: typeof first | undefined = first; rules; rules = nextRound(step)) {
    for (let i = 0; i < rules.length; i++) {
      const wait = ask(step, rules[i]!);
      if (wait) return { ...wait, rest: rules.slice(i + 1) };
    }
    if (step.plan.move) {
      const route = routeOf(step.plan);
      leave(step, route);
      greet(step, arrive(step, route));
    }
  }
  if (step.timers || step.passage.starts.length || step.configuration.idlers.length) {
    stageTimers(step);
  }
  return undefined;
}

/** Sets up the next round and returns its rules, if there is one. */
function nextRound(step: Step): readonly Rule[] | undefined {
  const { always, tree } = step.configuration;
  if (step.trail && step.taker) countMove(step, step.trail, step.taker);

  if (always.length && step.unsettled && !step.stopping) {
    step.unsettled = false;
    return beginRound(step, always);
  }
  if (step.completed.length && !step.stopping) return beginOnDone(step);
  return tree.root.onTransition && tellRoot(step, tree.root);
}

function beginRound(step: Step, rules: readonly Rule[], extra?: object): readonly Rule[] {
  step.plan = step.configuration.plan;
  step.taker = undefined;
  step.extra = extra;
  step.trail ??= [];
  return rules;
}

function beginOnDone(step: Step): readonly Rule[] {
  const { configuration } = step;
  const [done, ...rest] = step.completed as [Node];
  step.completed = rest;
  return configuration.isComplete(done)
    ? beginRound(step, done.onDone, { output: configuration.outputOf(done, step.data) })
    : beginRound(step, NONE);
}

/** Runs `onTransition`, once, as a round of its own: what it updates may wake an `always`. */
function tellRoot(step: Step, root: Node): readonly Rule[] | undefined {
  const { exited, entered } = step.passage;
  if (step.toldRoot || !exited.length) return undefined;
  step.toldRoot = true;
  beginRound(step, NONE, { previous: step.previous, exited, entered });
  runHook(step, root, root.onTransition!);
  return NONE;
}

function countMove(step: Step, trail: string[], taker: Node): void {
  const place = step.plan.move ? step.passage.entered.at(-1)! : taker.name;
  if (trail.push(place) <= MAX_AUTOMATIC_MOVES) return;
  const cycle = trail.slice(trail.lastIndexOf(place, -2)).map(quote).join(' → ');
  step.culprit = taker;
  const problem = `over ${MAX_AUTOMATIC_MOVES} automatic moves in a row: ${cycle}`;
  fail('ENDLESS_MOVES', taker.name, `${problem}. Add a guard that ends the cycle.`);
}
