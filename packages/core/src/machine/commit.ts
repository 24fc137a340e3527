import { type Mutable, NONE } from '../base/values.js';
import { retire, type Step } from '../step/step.js';
import type { MachineEvent } from '../types/events.js';
import type { Outcome } from '../types/outcome.js';
import { admits } from './cycles.js';
import { end } from './ending.js';
import type { Engine } from './engine.js';
import type { Causes, Job } from './mailbox.js';
import { announce, deliver } from './observers.js';
import { sendOutbox } from './outbox.js';
import { announceStep } from './outcomes.js';
import { notify, refreshSnapshot } from './snapshot.js';
import { setTimer } from './timers.js';
import { endVisits, startVisit } from './visits.js';

// Makes what a step has staged the machine's own.

export function commit(engine: Engine, step: Step): Outcome {
  const job: Job = step._request;
  const before = engine._snapshot;
  const announceAll = step._verdict._asked && holdEvents(engine, job, step._verdict._asked);

  step._committed = engine;
  engine._configuration = step._draft._configuration;
  if (step._draft._editedData) engine._data = step._draft._data;
  refreshSnapshot(engine, step._previous);
  if (hasEffects(engine, step)) takeEffect(engine, step);

  const outcome: Mutable<Outcome> = {
    status: step._verdict._status,
    message: step._message,
    handledBy: step._verdict._handledBy,
    exited: step._draft._changes._exited,
    entered: step._draft._changes._entered,
    previous: step._previous,
    snapshot: engine._snapshot,
  };
  if (step._verdict._status === 'refused') outcome.refusedBy = step._verdict._refusedBy;
  if (step._verdict._relayed && step._verdict._status !== 'handled')
    Object.assign(outcome, step._verdict._relayed);
  retire(step);
  notify(engine, before);
  announceAll?.(outcome);
  job._hear?.(outcome);
  return outcome;
}

/** Whether a commit reaches beyond states and data. Most do not. */
const hasEffects = (engine: Engine, step: Step): unknown =>
  engine._visits ||
  engine._mailbox ||
  step._draft._timers ||
  step._draft._outbox ||
  step._draft._asyncHooks ||
  step._draft._stop ||
  step._draft._changes._starts.length ||
  step._draft._changes._history.length ||
  step._draft._configuration._finished ||
  step._verdict._status === 'deferred';

function takeEffect(engine: Engine, step: Step): void {
  const ends = step._draft._stop ?? step._draft._configuration._finished;

  for (const [name, active] of step._draft._changes._history)
    (engine._history ??= new Map()).set(name, active);
  if (step._verdict._status === 'deferred') {
    // A step that defers and also moves causes its own replay, which can be a cycle.
    if (!step._draft._changes._exits.length || admits(engine, step._request))
      engine._mail._defer(step._request);
  }
  if (step._draft._changes._exits.length) engine._mailbox?._replay(engine._busy as Causes);

  engine._nesting?._address(step._draft);
  endVisits(engine, step._draft._changes._exits);
  if (!ends) {
    for (const order of step._draft._timers ?? NONE) setTimer(engine, order);
    for (const node of step._draft._changes._starts) startVisit(engine, step, node);
    engine._nesting?._reconcile(step);
  }
  sendOutbox(engine, step._draft);
  if (ends) end(engine, step._message, step._draft._stop ? 'stopped' : 'done', step._draft._stop);
  else refreshSnapshot(engine);
}

/**
 * Collects what a commit does, for observers. Returns what then announces the step's own event,
 * followed by those that the commit caused.
 */
function holdEvents(engine: Engine, job: Job, asked: unknown[]): (outcome: Outcome) => void {
  const explanation: Record<string, unknown[]> = { asked };
  const backlog: MachineEvent[] = (engine._backlog = []);
  engine._explain = (field, item) => (explanation[field] ??= []).push(item);

  return (outcome) => {
    engine._backlog = engine._explain = undefined;
    if (!job._origin) announceStep(engine, job, outcome, explanation);
    else if (job._message.type === '$restore') announce(engine, { type: 'restored' });
    else announce(engine, { type: 'started', entered: outcome.entered!, ...explanation });
    for (const event of backlog) deliver(engine, event);
  };
}
