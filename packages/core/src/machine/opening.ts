import { fail } from '../base/errors.js';
import { EMPTY, NONE } from '../base/values.js';
import { entranceOf } from '../route/configuration.js';
import { extend, routeOf } from '../route/plan.js';
import type { Route } from '../route/route.js';
import { stageTimer } from '../step/draft.js';
import { enterStates, runEntryHooks } from '../step/states.js';
import { createStep, type Step } from '../step/step.js';
import { isSystem, toMessage } from '../tree/checks.js';
import { find, moveFrom } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { PartialCheckpoint } from '../types/checkpoint.js';
import type { Message } from '../types/schema.js';
import { advance } from './advance.js';
import { release } from './ending.js';
import type { Engine } from './engine.js';
import { pluginOf } from './nesting.js';
import { announce } from './observers.js';
import { hasEnded, publish } from './snapshot.js';

// A machine's first step is in two parts. `open` works out the states and their data, with no
// effect on anything. The machine keeps that step paused, and `begin` goes on with it.

/** The origin of a machine that has its entry hooks still to run. */
const AFRESH = { status: 'created' } as const;

/** Throws for a bad checkpoint. */
export function open(engine: Engine, from?: PartialCheckpoint): Step {
  const entrance = entranceOf(engine._configuration._tree);
  const type = engine._status === 'created' ? '$start' : '$restore';
  const origin = !from || from.status === 'created' ? AFRESH : from;
  const step = createStep(engine, { _message: { type }, _origin: origin });
  if (from && !from.active) fail('BAD_CHECKPOINT', undefined, 'active');
  const plan =
    (from && extend(entrance._before!, moveFrom(engine._configuration._tree._root, from.active))) ||
    entrance;
  step._draft._data = EMPTY;
  enterStates(step, routeOf(plan), from?.data);
  step._round._plan = step._draft._configuration._plan;
  if (from) resume(step, engine._configuration._tree._root, from);
  return step;
}

function resume(step: Step, root: Node, from: PartialCheckpoint): void {
  for (const name of Object.keys({ ...from.data, ...from.history })) find(root, name);
  from.deferred?.forEach(toMessage);

  for (const info of step._request._origin!.timers ?? NONE) {
    const owner = find(root, info.state);
    const { type, index } = info.message as Message & { index: number };
    const rule = (type === '$after' ? owner._after : type === '$idle' ? owner._idle : NONE)[index];
    if (!step._draft._configuration._has(owner) || !Number.isFinite(info.deadline)) {
      fail('BAD_CHECKPOINT', owner.name, 'timers');
    }
    // An `after` that the tree no longer has is passed over.
    if (rule ?? !isSystem(type)) {
      stageTimer(step, { _delay: 0, _info: info, _owner: owner, _key: rule ?? info.name });
    }
  }
}

/** Puts a machine that holds nothing where its first step says. */
export function adopt(engine: Engine, step: Step): void {
  const from = step._request._origin!;
  engine._status = hasEnded(from.status) ? from.status! : 'created';
  engine._paused = hasEnded(from.status) ? undefined : step;
  engine._reason = from.reason;
  engine._configuration = step._draft._configuration;
  engine._data = step._draft._data;
  engine._nesting = undefined;
  engine._history = from.history && new Map(Object.entries(from.history));
  if (from.children) {
    for (const node of engine._configuration._nodes)
      pluginOf(node)?._revive(engine, node, from.children);
  }
  for (const message of from.deferred ?? NONE) engine._mail._defer({ _message: message });
  if (from.replaying && engine._paused) engine._mail._replay();
}

export function begin(engine: Engine): void {
  const step = engine._paused!;
  engine._paused = undefined;
  engine._status = 'running';
  step._previous = engine._snapshot;
  advance(engine, step, NONE, step._request._origin === AFRESH ? enter : undefined);
}

const enter = (step: Step): void => runEntryHooks(step, step._draft._changes as Route);

export function restore(engine: Engine, checkpoint: PartialCheckpoint): void {
  if (engine._status === 'stopped') fail('STOPPED');
  const step = open(engine, Object(checkpoint));
  engine._interrupt(() => {
    const status = engine._status;
    if (status === 'stopped') return;
    engine._nesting?._discard();
    release(engine);
    adopt(engine, step);
    if (status === 'created') return publish(engine);
    if (engine._status === 'created') return begin(engine);
    publish(engine);
    announce(engine, { type: 'restored' });
  });
}
