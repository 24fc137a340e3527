import { fail } from '../errors.js';
import { arrive, greet } from '../step/perform.js';
import { extend, routeOf } from '../step/plan.js';
import type { Route } from '../step/route.js';
import { createStep, orderTimer, type Step } from '../step/step.js';
import { isSystem, toMessage } from '../tree/checks.js';
import { find, moveFrom } from '../tree/move.js';
import { EMPTY, NONE } from '../util.js';
import type { PartialCheckpoint } from './checkpoint.js';
import { advance } from './commit.js';
import type { Engine } from './engine.js';
import { hasEnded } from './snapshot.js';
import { timedRule } from './timers.js';

// A machine's first step is in two parts. `open` works out the states and their data, with no
// effect on anything. The machine keeps that step paused, and `begin` goes on with it.

/** Throws for a bad checkpoint. */
export function open(engine: Engine, type: string, from?: PartialCheckpoint): Step {
  const { root, entrance } = engine.configuration.tree;
  const step = createStep(engine, { type });
  const plan = from ? extend(entrance.before!, moveFrom(root, from.active)) || entrance : entrance;
  step.data = step.origin = EMPTY;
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
  // A machine that was saved before it started has its entry hooks still to run.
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
  const { status, reason, history, deferred } = step.origin!;
  const ended = hasEnded(status);
  engine.status = ended ? status! : 'created';
  engine.paused = ended ? undefined : step;
  engine.reason = reason;
  engine.configuration = step.configuration;
  engine.data = step.data;
  engine.family = undefined;
  engine.history = history && new Map(Object.entries(history));
  if (ended) step.configuration.nodes.forEach((node) => node.machine?.revive(step, node));
  if (deferred?.length) engine.mail.deferred = deferred.map((message) => ({ message }));
}

export function begin(engine: Engine): void {
  const step = engine.paused!;
  engine.paused = undefined;
  engine.status = 'running';
  step.previous = engine.snapshot;
  advance(step, NONE, step.origin === EMPTY ? enter : undefined);
}

const enter = (step: Step): void => greet(step, step.passage as Route);
