import { errorOf } from '../base/errors.js';
import { NONE } from '../base/values.js';
import { accept, type Wait } from '../step/ask.js';
import { runRounds } from '../step/run-rounds.js';
import { scopeOf, stateAtFault, type Step } from '../step/step.js';
import type { Rule } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import { setAlarm } from './clock.js';
import { commit } from './commit.js';
import { stop } from './ending.js';
import type { Engine } from './engine.js';
import { countLap } from './laps.js';
import { type Job, MAX_IN_CYCLES } from './mailbox.js';
import { isObserved } from './observers.js';
import { conclude } from './outcomes.js';
import { raise } from './raise.js';
import { publish } from './snapshot.js';

// How a step ends: it commits, it fails, or it waits and is advanced again.

/** Runs a step as far as it can go, after `prelude` if there is one. */
export function advance(
  engine: Engine,
  step: Step,
  rules: readonly Rule[],
  prelude?: (step: Step) => void,
): Outcome {
  let wait: Wait | void;
  engine._busy = (step._request as Job)._causes ?? step._message.type;
  if (isObserved(engine) && !step._verdict._asked) {
    step._verdict._asked = [];
    (step._request as Job)._began = performance.now();
  }
  try {
    prelude?.(step);
    wait = runRounds(step, rules);
  } catch (error) {
    return rollBack(engine, step, error);
  }
  return wait ? suspend(engine, step, wait) : commit(engine, step);
}

function suspend(engine: Engine, step: Step, wait: Wait): Outcome {
  const lap = countLap(engine);

  const resume = (prelude: () => void): void =>
    engine._interrupt(() => {
      // It has been given up, or has timed out.
      if (engine._paused !== step) return;
      disarm?.();
      engine._paused = undefined;
      // The event loop has turned, so this is a handler that really waits and not a runaway.
      if (engine._timetable!._laps < lap) engine._mail._allowance = MAX_IN_CYCLES;
      advance(engine, step, wait._rest!, prelude);
    });
  const reject = (error: unknown): void =>
    resume(() => {
      throw error;
    });

  const disarm = limitTime(step, wait._rule, reject);
  Promise.resolve(wait._promise).then(
    (value) => resume(() => accept(wait._rule, wait._ctx, value)),
    reject,
  );

  scopeOf(step);
  engine._paused = step;
  publish(engine);
  return { status: 'queued', message: step._message };
}

/** Gives `reject` an error if a rule's `timeout` passes first. Returns what prevents that. */
export function limitTime(
  step: Step,
  rule: Rule,
  reject: (error: unknown) => void,
): (() => void) | undefined {
  if (rule._timeout === undefined) return undefined;
  const disarm = setAlarm(step._machine._clock, step._machine._clock.now() + rule._timeout, () =>
    reject(errorOf('TIMEOUT', rule._state.name, rule._timeout!)),
  );
  scopeOf(step)._releases.add(disarm);
  return disarm;
}

function rollBack(engine: Engine, step: Step, error: unknown): Outcome {
  const outcome: Outcome = { status: 'failed', message: step._message, error };
  step._scope?._end();
  if (step._request._origin) {
    // The entries were rolled back, so there is nothing to exit.
    stop(engine, { reason: 'failure', cause: error }, NONE);
    return outcome;
  }
  publish(engine, step._previous);
  conclude(
    engine,
    step._request,
    outcome,
    step._verdict._asked && {
      asked: step._verdict._asked,
      thrownBy: step._round._running && {
        state: step._round._running.name,
        callback: step._round._callback!,
      },
      ...(step._draft._editedData && { rolledBack: step._draft._data }),
    },
  );
  // `raise` follows its own steps, and takes their failures upward.
  if (step._message.type !== '$error') raise(engine, stateAtFault(step), error);
  return outcome;
}
