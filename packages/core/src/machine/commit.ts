import { fail } from '../base/errors.js';
import { NONE } from '../base/values.js';
import { accept, type Wait } from '../step/ask.js';
import { runRounds } from '../step/rounds.js';
import { Scope } from '../step/scope.js';
import { blame, type Step } from '../step/step.js';
import type { Rule } from '../tree/rule.js';
import type { Outcome } from '../types/outcome.js';
import { setAlarm } from './clock.js';
import { end, stop } from './ending.js';
import type { Engine } from './engine.js';
import { type Job, OUTSIDE } from './mailbox.js';
import { announce, deliver, isObserved } from './observers.js';
import { raise } from './raise.js';
import { notify, publish, refreshSnapshot } from './snapshot.js';
import { setTimer } from './timers.js';
import { endVisits, startVisit } from './visits.js';

// How a step ends: it commits, it fails, or it waits and is advanced again.

/** Runs a step as far as it can go, after `prelude` if there is one. */
export function advance(
  step: Step,
  rules: readonly Rule[],
  prelude?: (step: Step) => void,
): Outcome {
  let wait: Wait | undefined;
  if (isObserved(step.host)) step.began ??= performance.now();
  try {
    prelude?.(step);
    wait = runRounds(step, rules);
  } catch (error) {
    return rollBack(step, error);
  }
  return wait ? suspend(step, wait) : commit(step);
}

function suspend(step: Step, { promise, rule, ctx, rest }: Wait): Outcome {
  const { host: engine, message } = step;
  const { timeout, state } = rule;
  const scope = (step.scope ??= new Scope());

  const resume = (prelude: () => void): void =>
    engine.interrupt(() => {
      if (scope.ended) return;
      scope.release();
      engine.paused = undefined;
      advance(step, rest!, prelude);
    });
  const reject = (error: unknown): void =>
    resume(() => {
      throw error;
    });
  const timeOut = (): void =>
    resume(() => fail('TIMEOUT', state.name, `a handler took over ${timeout} ms.`));

  const { clock } = engine;
  if (timeout !== undefined) scope.releases.add(setAlarm(clock, clock.now() + timeout, timeOut));
  Promise.resolve(promise).then((value) => resume(() => accept(rule, ctx, value)), reject);

  engine.paused = step;
  publish(engine);
  return { status: 'queued', message };
}

function rollBack(step: Step, error: unknown): Outcome {
  const { host: engine, message } = step;
  const outcome: Outcome = { status: 'failed', message, error };
  step.scope?.end();
  if (step.origin) {
    // The entries were rolled back, so there is nothing to exit.
    stop(engine, { reason: 'failure', cause: error }, NONE);
    return outcome;
  }
  publish(engine, step.previous);
  conclude(engine, outcome, step.job, step.began);
  // `raise` follows its own steps, and takes their failures upward.
  if (message.type !== '$error') raise(engine, blame(step), error);
  return outcome;
}

function commit(step: Step): Outcome {
  const { host: engine, passage, previous } = step;
  const before = engine.snapshot;
  const observed = step.began !== undefined;
  if (observed) engine.backlog = [];

  step.committed = true;
  engine.configuration = step.configuration;
  if (step.editedData) engine.data = step.data;
  refreshSnapshot(engine, previous);
  if (hasEffects(step)) takeEffect(step);

  const outcome: Outcome = {
    status: step.status,
    message: step.message,
    handledBy: step.handledBy,
    exited: passage.exited,
    entered: passage.entered,
    previous,
    snapshot: engine.snapshot,
  };
  if (step.relayed && step.status !== 'handled') Object.assign(outcome, step.relayed);
  notify(engine, before);
  if (observed) tellObservers(step, outcome);
  step.job?.hear?.(outcome);
  return outcome;
}

/** Whether a commit reaches beyond states and data. Most do not. */
function hasEffects(step: Step): unknown {
  const { host, passage } = step;
  return (
    (host.visits ?? host.mailbox ?? step.timers ?? step.afterCommit ?? step.stopping) ||
    passage.starts.length + passage.memories.length ||
    step.configuration.finished ||
    step.status === 'deferred'
  );
}

function takeEffect(step: Step): void {
  const { host: engine, message, passage, job, stopping } = step;
  const { exits, memories, starts } = passage;
  const ends = stopping ?? step.configuration.finished;

  for (const [name, memory] of memories) (engine.history ??= new Map()).set(name, memory);
  if (step.status === 'deferred') {
    engine.mail.deferred.push({ message, extra: job?.extra, hear: job?.hear, wasDeferred: true });
  }
  if (exits.length) engine.mailbox?.replay();

  endVisits(engine, exits);
  if (!ends) {
    for (const order of step.timers ?? NONE) setTimer(engine, order);
    for (const node of starts) startVisit(step, node);
    engine.family?.reconcile(step);
  }
  for (const action of step.afterCommit ?? NONE) action();
  if (ends) end(engine, message, stopping ? 'stopped' : 'done', stopping);
  else refreshSnapshot(engine);
}

/** The step's own event comes first, and then those that its commit caused. */
function tellObservers(
  { host: engine, origin, message, job, began }: Step,
  outcome: Outcome,
): void {
  const backlog = engine.backlog!;
  engine.backlog = undefined;
  if (!origin) announceStep(engine, outcome, job, began);
  else if (message.type === '$restore') announce(engine, { type: 'restored' });
  else announce(engine, { type: 'started', entered: outcome.entered! });
  for (const event of backlog) deliver(engine, event);
}

function announceStep(engine: Engine, outcome: Outcome, job?: Job, began?: number): void {
  const duration = began === undefined ? 0 : performance.now() - began;
  announce(engine, { type: 'step', outcome, duration, internal: (job?.lane ?? OUTSIDE) < OUTSIDE });
}

/** Tells observers and the sender what became of a message that did not commit. */
export function conclude(engine: Engine, outcome: Outcome, job?: Job, began?: number): Outcome {
  announceStep(engine, outcome, job, began);
  job?.hear?.(outcome);
  return outcome;
}
