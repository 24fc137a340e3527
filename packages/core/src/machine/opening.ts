import { fail } from '../base/errors.js';
import { EMPTY, NONE } from '../base/values.js';
import { extend, routeOf } from '../route/plan.js';
import type { Route } from '../route/route.js';
import { arrive, greet } from '../step/perform.js';
import { createStep, orderTimer, type Step } from '../step/step.js';
import { isSystem, toMessage } from '../tree/checks.js';
import { find, moveFrom } from '../tree/move.js';
import type { PartialCheckpoint } from '../types/checkpoint.js';
import { advance } from './commit.js';
import type { Engine } from './engine.js';
import { hasEnded } from './snapshot.js';
import { timedRule } from './timers.js';

// A machine's first step is in two parts. `open` works out the states and their data, with no
// effect on anything. The machine keeps that step paused, and `begin` goes on with it.

/** The origin of a machine that has its entry hooks still to run. */
const AFRESH = { status: 'created' } as const;

/** Throws for a bad checkpoint. */
export function open(engine: Engine, type: string, from?: PartialCheckpoint): Step {
  const { root, entrance } = engine.configuration.tree;
  const step = createStep(engine, { type });
  if (from && !from.active) {
    fail('BAD_CHECKPOINT', undefined, 'Expected a checkpoint. Make one with checkpoint or load.');
  }
  const plan = from ? extend(entrance.before!, moveFrom(root, from.active)) || entrance : entrance;
  step.data = EMPTY;
  step.origin = AFRESH;
  arrive(step, routeOf(plan), from?.data);
  step.plan = step.configuration.plan;
  if (from) resume(step, from);
  return step;
}

function resume(step: Step, from: PartialCheckpoint): void {
  const { configuration } = step;
  const { root } = configuration.tree;
  for (const name of Object.keys({ ...from.data, ...from.history })) find(root, name);
  from.deferred?.forEach(toMessage);
  if (from.status === 'created') return;

  step.origin = from;
  for (const timer of from.timers ?? NONE) {
    const owner = find(root, timer.state);
    const rule = timedRule(owner, timer.message);
    if (!configuration.has(owner) || !Number.isFinite(timer.deadline)) {
      fail('BAD_CHECKPOINT', owner.name, 'its timer needs it active, and a deadline.');
    }
    // An `after` that the tree no longer has is passed over.
    if (rule ?? !isSystem(timer.message.type)) {
      orderTimer(step, { owner, delay: 0, key: rule ?? timer.name, timer });
    }
  }
}

/** Puts a machine that holds nothing where its first step says. */
export function adopt(engine: Engine, step: Step): void {
  const { status, reason, history, deferred, replaying, children } = step.origin!;
  const ended = hasEnded(status);
  engine.status = ended ? status! : 'created';
  engine.paused = ended ? undefined : step;
  engine.reason = reason;
  engine.configuration = step.configuration;
  engine.data = step.data;
  engine.family = undefined;
  engine.history = history && new Map(Object.entries(history));
  if (children) for (const node of step.configuration.nodes) node.machine?.revive(step, node);
  for (const message of deferred ?? NONE) engine.mail.deferred.push({ message, wasDeferred: true });
  if (replaying && !ended) engine.mail.replay();
}

export function begin(engine: Engine): void {
  const step = engine.paused!;
  engine.paused = undefined;
  engine.status = 'running';
  step.previous = engine.snapshot;
  advance(step, NONE, step.origin === AFRESH ? enter : undefined);
}

const enter = (step: Step): void => greet(step, step.passage as Route);
