import { errorOf } from '../base/errors.js';
import { NONE } from '../base/values.js';
import * as say from '../base/wording.js';
import { accept, type Wait } from '../step/ask.js';
import { runRounds } from '../step/run-rounds.js';
import { Scope } from '../step/scope.js';
import { stateAtFault, type Step } from '../step/step.js';
import type { Rule } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import { setAlarm } from './clock.js';
import { commit } from './commit.js';
import { stop } from './ending.js';
import type { Engine } from './engine.js';
import type { Job } from './mailbox.js';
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
  if (isObserved(engine)) (step._request as Job)._began ??= performance.now();
  try {
    prelude?.(step);
    wait = runRounds(step, rules);
  } catch (error) {
    return rollBack(engine, step, error);
  }
  return wait ? suspend(engine, step, wait) : commit(engine, step);
}

function suspend(engine: Engine, step: Step, wait: Wait): Outcome {
  const rule = wait._rule;
  const timeout = rule._timeout;
  const scope = (step._scope ??= new Scope());

  const resume = (prelude: () => void): void =>
    engine._interrupt(() => {
      if (scope._ended) return;
      scope._release();
      engine._paused = undefined;
      advance(engine, step, wait._rest!, prelude);
    });
  const reject = (error: unknown): void =>
    resume(() => {
      throw error;
    });
  const timeOut = (): void => reject(errorOf('TIMEOUT', rule._state.name, say.timeout(timeout!)));

  const clock = engine._clock;
  if (timeout !== undefined) scope._releases.add(setAlarm(clock, clock.now() + timeout, timeOut));
  Promise.resolve(wait._promise).then(
    (value) => resume(() => accept(rule, wait._ctx, value)),
    reject,
  );

  engine._paused = step;
  publish(engine);
  return { status: 'queued', message: step._message };
}

function rollBack(engine: Engine, step: Step, error: unknown): Outcome {
  const message = step._message;
  const outcome: Outcome = { status: 'failed', message, error };
  step._scope?._end();
  if (step._request._origin) {
    // The entries were rolled back, so there is nothing to exit.
    stop(engine, { reason: 'failure', cause: error }, NONE);
    return outcome;
  }
  publish(engine, step._previous);
  conclude(engine, step._request, outcome);
  // `raise` follows its own steps, and takes their failures upward.
  if (message.type !== '$error') raise(engine, stateAtFault(step), error);
  return outcome;
}
