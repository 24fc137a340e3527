import { type Mutable, NONE } from '../base/values.js';
import { Context } from '../step/context.js';
import type { TimerOrder } from '../step/draft.js';
import { stageStateTimers } from '../step/state-timers.js';
import { createStep, retire, type Step } from '../step/step.js';
import type { Node } from '../tree/node.js';
import type { Checkpoint } from '../types/checkpoint.js';
import type { MachineOptions } from '../types/options.js';
import { discard } from './ending.js';
import type { Engine } from './engine.js';
import { POSTS } from './mailbox.js';
import { pluginOf, withNested } from './nesting.js';
import { announce } from './observers.js';
import { open, restore } from './opening.js';
import { attempt } from './raise.js';
import { hasEnded, publish } from './snapshot.js';
import { setTimer, type Timer } from './timers.js';
import { endVisits, startEffect, startVisit } from './visits.js';
import { arm, timersIn } from './yielding.js';

// Takes a machine to where another has gone, changing only what differs. New visits are started as
// a passive machine starts them, which leaves out their tasks, and are then given their effects and
// their timers' alarms.

/** The states that each machine has entered. */
type Entries = Map<Engine, readonly Node[]>;

/** Throws for a bad checkpoint, and then changes nothing. */
export function follow(
  engine: Engine,
  from: Checkpoint,
  yieldTimer: (timer: Timer) => void,
): boolean {
  const family = new Set(withNested(engine));
  if (!engine._isFree || [...family].some((each) => each._busy || each._paused)) return false;
  if (hasEnded(from.status)) {
    restore(engine, from);
    return true;
  }

  const step = prepare(engine, from);
  const ownTimers = new Set(timersIn(engine));
  engine._interrupt(() => {
    const entries: Entries = new Map();
    move(engine, step, from, entries);
    if (engine._options.passive) entries.clear();
    else {
      for (const each of withNested(engine)) if (!family.has(each)) activate(each, entries);
    }
    for (const timer of timersIn(engine).filter((each) => !ownTimers.has(each))) {
      yieldTimer(timer);
      if (!engine._options.passive) arm(timer);
    }
    announce(engine, { type: 'restored' });
    entries.forEach((nodes, each) => each._interrupt(() => startEffects(each, nodes)));
  });
  return true;
}

function prepare(engine: Engine, from: Checkpoint): Step {
  // Data that is never saved lasts as long as its visit.
  const step = open(engine, { ...from, data: { ...engine._data, ...from.data } });
  stageStateTimers(step);
  return step;
}

function move(engine: Engine, step: Step, from: Checkpoint, entries: Entries): void {
  const [before, after] = [engine._configuration, step._draft._configuration];
  const exited = before._nodes.filter((node) => !after._has(node)).reverse();
  const entered = step._draft._changes._starts.filter((node) => !before._has(node));
  entries.set(engine, entered);

  step._committed = engine;
  engine._configuration = after;
  engine._data = step._draft._data;
  engine._history = new Map(Object.entries(from.history));
  for (const child of engine._nesting?._engines() ?? NONE) {
    if (!after._active.includes(child._handle.owner!.state)) discard(child);
  }
  endVisits(engine, exited);

  whilePassive(engine, () => {
    followTimers(engine, step._draft._timers ?? NONE);
    for (const node of after._nodes) {
      if (entered.includes(node)) startVisit(engine, step, node);
      else if (pluginOf(node)) {
        const saved = Object.hasOwn(from.children, node.name) ? from.children[node.name]! : NONE;
        const followAll = (): void =>
          engine._nesting?._follow(new Context(step, node), saved, (child, checkpoint) =>
            followChild(child, checkpoint, entries),
          );
        attempt(engine, followAll, node);
      }
    }
  });
  // The machine that is followed has answered its children's news already.
  engine._mail._incoming[POSTS]!.length = 0;
  retire(step);
  publish(engine);
  followDeferred(engine, from);
}

/** Returns `false` for a child that has to be made anew. */
function followChild(engine: Engine, from: Checkpoint, entries: Entries): boolean {
  if (hasEnded(engine._status)) return engine._status === from.status;
  try {
    if (hasEnded(from.status)) restore(engine, from);
    else {
      const step = prepare(engine, from);
      engine._interrupt(() => move(engine, step, from, entries));
    }
    return true;
  } catch {
    // Making it anew meets the same error, and raises it.
    return false;
  }
}

function followTimers(engine: Engine, orders: readonly TimerOrder[]): void {
  const idOf = ({ state, deadline, name, message }: Partial<Timer['_info']>): string =>
    JSON.stringify([
      state,
      deadline,
      name,
      message?.type,
      message && Reflect.get(message, 'index'),
    ]);
  const running = new Map<string, Timer[]>();
  for (const timer of engine._timers?.values() ?? NONE) {
    running.set(idOf(timer._info), [...(running.get(idOf(timer._info)) ?? NONE), timer]);
  }
  const added = orders.filter((order) => !running.get(idOf(order._info!))?.shift());
  for (const timer of [...running.values()].flat()) timer._remove();
  for (const order of added) setTimer(engine, order);
}

/** A message that still waits keeps its job, since a `sendAsync` may be waiting with it. */
function followDeferred(engine: Engine, { deferred }: Checkpoint): void {
  const jobs = engine._mail._deferred.splice(0);
  for (const message of deferred) {
    const i = jobs.findIndex((job) => job._message.type === message.type);
    engine._mail._defer({ ...(i >= 0 && jobs.splice(i, 1)[0]), _message: message });
  }
  for (const job of jobs) job._hear?.({ status: 'dropped', message: job._message });
}

function whilePassive(engine: Mutable<Engine>, action: () => void): void {
  const options = engine._options;
  engine._options = Object.create(options, { passive: { value: true } });
  try {
    action();
  } finally {
    engine._options = options;
  }
}

/** For a nested machine that was made while its owner was passive. */
function activate(engine: Engine, entries: Entries): void {
  (engine._options as Mutable<MachineOptions>).passive = false;
  entries.set(engine, engine._configuration._nodes);
}

function startEffects(engine: Engine, nodes: readonly Node[]): void {
  const step = createStep(engine, { _message: { type: '$restore' } });
  step._committed = engine;
  for (const node of nodes) {
    if (engine._status !== 'running' || !engine._configuration._has(node)) continue;
    const visit = engine._visitOf(node);
    for (const effect of node._effects) {
      const ctx = Object.assign(new Context(step, node), { _visit: visit, resumed: true });
      attempt(engine, () => startEffect(engine, effect, ctx, visit), node);
    }
  }
  retire(step);
}
