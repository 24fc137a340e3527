import { TreeStateError } from '../errors.js';
import { Scope } from '../step/scope.js';
import type { Step, Wait } from '../step/step.js';
import { NONE } from '../util.js';
import type { PartialCheckpoint } from './checkpoint.js';
import { setAlarm } from './clock.js';
import { end } from './ending.js';
import type { Engine } from './engine.js';
import { type Job, Mailbox, POSTS } from './mailbox.js';
import { announce, deliver, isObserved } from './observers.js';
import type { Outcome } from './outcome.js';
import { raise } from './raise.js';
import { refreshSnapshot, type Snapshot } from './snapshot.js';
import { setTimer } from './timers.js';
import { endVisits, startVisit } from './visits.js';

// How a step ends: it commits, it fails, or it waits and is advanced again.

/** Runs a step as far as it can go, after `prelude` if there is one. */
export function advance(step: Step, prelude?: () => void): Outcome {
  let wait: Wait | undefined;
  if (isObserved(step.host)) step.began ||= performance.now();
  try {
    prelude?.();
    wait = step.run();
  } catch (error) {
    return rollBack(step, error);
  }
  return wait ? suspend(step, wait) : commit(step);
}

function suspend(step: Step, { promise, rule, ctx }: Wait): Outcome {
  const { host: engine, message } = step;
  const { timeout, state } = rule;
  const scope = (step.scope ??= new Scope());

  const resume = (prelude: () => void): void =>
    engine.interrupt(() => {
      if (scope.ended) return;
      disarm?.();
      scope.releases.clear();
      engine.waiting = undefined;
      advance(step, prelude);
    });
  const reject = (error: unknown): void =>
    resume(() => {
      throw error;
    });
  const timeOut = (): void =>
    reject(
      new TreeStateError('TIMEOUT', `a handler took over ${timeout} ms.`, { state: state.name }),
    );

  const { clock } = engine;
  const disarm = timeout === undefined ? timeout : setAlarm(clock, clock.now() + timeout, timeOut);
  if (disarm) scope.releases.add(disarm);
  Promise.resolve(promise).then((value) => resume(() => step.accept(rule, ctx, value)), reject);

  engine.waiting = step;
  publish(engine);
  return { status: 'queued', message };
}

/** Brings the snapshot up to date outside a commit, and tells subscribers if it changed. */
export function publish(engine: Engine, candidate?: Snapshot): void {
  const before = engine.snapshot;
  refreshSnapshot(engine, candidate);
  notify(engine, before);
}

export function notify(engine: Engine, before: Snapshot): void {
  if (engine.snapshot !== before) engine.subscribers?.call(engine.snapshot, engine);
}

function rollBack(step: Step, error: unknown): Outcome {
  const { host: engine, message } = step;
  const outcome: Outcome = { status: 'failed', message, error };
  step.scope?.end();
  if (engine.opening) {
    const before = engine.snapshot;
    // The entries were rolled back, so there is nothing to exit.
    end(engine, message, 'stopped', { reason: 'failure', cause: error }, NONE);
    notify(engine, before);
    return outcome;
  }
  publish(engine, step.previous);
  conclude(engine, outcome, step.job?.hear, step.began);
  // `raise` follows its own steps, and takes their failures upward.
  if (message.type !== '$error') raise(engine, step.blame(), error);
  return outcome;
}

function commit(step: Step): Outcome {
  const { host: engine, message, passage, previous, job } = step;
  const { opening, snapshot: before } = engine;
  const backlog = (engine.backlog = isObserved(engine) ? [] : undefined);

  step.committed = true;
  engine.opening = undefined;
  engine.configuration = step.configuration;
  if (step.editedData) engine.data = step.data;
  refreshSnapshot(engine, previous);
  takeEffect(step, opening?.saved);

  const outcome: Outcome = {
    status: step.status,
    message,
    handledBy: step.handledBy,
    exited: passage.exited,
    entered: passage.entered,
    previous,
    snapshot: engine.snapshot,
  };
  if (step.relayed) Object.assign(outcome, step.relayed);
  notify(engine, before);

  engine.backlog = undefined;
  if (opening) announce(engine, { type: opening.event });
  else conclude(engine, outcome, job?.hear, step.began);
  if (backlog) for (const event of backlog) deliver(engine, event);
  return outcome;
}

/** The part of a commit that reaches beyond states and data. */
function takeEffect(step: Step, saved: PartialCheckpoint | undefined): void {
  const { host: engine, message, passage, job, stopping, timers, actions } = step;
  const { exits, memories, starts } = passage;
  const ends = stopping ?? step.configuration.finished;

  if (memories.length) {
    for (const [name, memory] of memories) (engine.history ??= new Map()).set(name, memory);
  }
  if (step.status === 'deferred') (engine.deferred ??= []).push({ message, hear: job?.hear });
  if (engine.deferred && exits.length) {
    (engine.mailbox ??= new Mailbox()).prepend(engine.deferred, POSTS);
    engine.deferred = undefined;
  }

  if (engine.visits) endVisits(engine, exits);
  if (!ends) {
    if (timers) for (const order of timers) setTimer(engine, order);
    if (starts.length) for (const node of starts) startVisit(step, node, saved);
    if (step.edits) engine.family?.reconcile(step);
  }
  if (actions) for (const action of actions) action();
  if (ends) end(engine, message, stopping ? 'stopped' : 'done', stopping);
  else if (engine.family) refreshSnapshot(engine);
}

/** Tells observers and the sender what became of a message. */
export function conclude(engine: Engine, outcome: Outcome, hear: Job['hear'], began = 0): Outcome {
  if (isObserved(engine)) {
    announce(engine, { type: 'step', outcome, duration: began && performance.now() - began });
  }
  hear?.(outcome);
  return outcome;
}
