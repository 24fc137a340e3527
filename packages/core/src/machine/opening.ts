import { fail } from '../errors.js';
import { arrive, greet } from '../step/perform.js';
import type { Route } from '../step/route.js';
import { Step } from '../step/step.js';
import { isSystem, toMessage } from '../tree/checks.js';
import { find, moveFrom } from '../tree/move.js';
import { NONE } from '../util.js';
import type { PartialCheckpoint } from './checkpoint.js';
import { advance } from './commit.js';
import { recordOutput } from './ending.js';
import type { Engine } from './engine.js';
import { hasEnded } from './snapshot.js';
import { timedRule } from './timers.js';

/** A machine's first step, paused once its states and data are known. `begin` goes on with it. */
export interface Opening {
  readonly step: Step;
  readonly route: Route;
  /** The checkpoint that it resumes from, unless that machine had never started. */
  readonly saved: PartialCheckpoint | undefined;
  event: 'started' | 'restored';
}

const START = Object.freeze({ type: '$start' });

/** Works out the first states and their data. It changes nothing, and throws for a bad checkpoint. */
export function open(engine: Engine, from: PartialCheckpoint | undefined): Opening {
  const { root, blank, firstMove } = engine.tree.atlas;
  const step = new Step(engine, START, NONE);
  step.data = {};
  step.editedData = true;
  const move = from ? moveFrom(root, from.active) : firstMove;
  const route = arrive(step, blank.plan.with(move)!.route, from?.data);
  const saved = from?.status === 'created' ? undefined : from;

  if (from) {
    for (const name of Object.keys({ ...from.data, ...from.history })) find(root, name);
    from.deferred?.forEach(toMessage);
  }
  if (saved?.timers) {
    step.hasSavedTimers = true;
    for (const timer of saved.timers) {
      const owner = find(root, timer.state);
      const rule = timedRule(owner, timer.message);
      if (!route.to.has(owner) || !Number.isFinite(timer.deadline)) {
        fail('BAD_CHECKPOINT', owner.name, 'its timer needs it active, and a deadline.');
      }
      // An `after` that the tree no longer has is passed over.
      if (rule ?? !isSystem(timer.message.type)) step.schedule(owner, 0, rule ?? timer.name, timer);
    }
  }
  return { step, route, saved, event: 'started' };
}

/** Puts a machine that holds nothing where an opening says. */
export function adopt(engine: Engine, opening: Opening): void {
  const { step, saved } = opening;
  engine.opening = opening;
  engine.configuration = step.configuration;
  engine.data = step.data;
  engine.family = undefined;
  engine.status = hasEnded(saved?.status) ? saved!.status! : 'created';
  engine.reason = saved?.reason;
  engine.history = saved?.history && new Map(Object.entries(saved.history));
  engine.deferred = saved?.deferred?.map((message) => ({ message }));
  recordOutput(engine);
}

export function begin(engine: Engine): void {
  const { step, route, saved } = engine.opening!;
  engine.status = 'running';
  step.previous = engine.snapshot;
  advance(step, saved ? undefined : () => greet(step, route));
}
