import { TreeStateError } from '../base/errors.js';
import { NONE } from '../base/values.js';
import { runHook } from '../step/perform.js';
import { createStep } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { ResultDetails } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { announce } from './observers.js';
import { hasEnded, notify, refreshSnapshot } from './snapshot.js';
import { endVisits } from './visits.js';

/** Ends a machine outside any commit, unless it has ended, and tells its subscribers. */
export function stop(engine: Engine, why: ResultDetails, entered?: readonly Node[]): void {
  const { snapshot, status } = engine;
  if (hasEnded(status)) return;
  end(engine, { type: '$stop' }, 'stopped', why, entered);
  notify(engine, snapshot);
}

/** Ends a machine. There is no step left to fail, so a hook that throws is only reported. */
export function end(
  engine: Engine,
  message: Message,
  status: 'done' | 'stopped',
  { reason = 'normal', cause }: ResultDetails = {},
  entered: readonly Node[] = engine.configuration.nodes,
): void {
  const { root } = engine.configuration.tree;
  const started = engine.status === 'running';
  const step = createStep(engine, message);
  const run = (node: Node, hook: Callback | undefined): void => {
    if (started && hook) engine.guard(() => runHook(step, node, hook));
  };

  engine.status = status;
  engine.reason = reason;
  for (const node of [...entered].reverse()) run(node, node.onExit);
  release(engine);
  step.extra = { reason, cause };
  run(root, root.config.onStop as Callback | undefined);

  step.committed = true;
  if (step.editedData) engine.data = step.data;
  refreshSnapshot(engine);
  for (const action of step.afterCommit ?? NONE) action();
  announce(engine, { type: 'stopped', reason, cause });
  if (reason === 'failure') {
    engine.escalate(cause ?? new TreeStateError('FAILURE', 'Stopped with a failure.'));
  }
}

/** Lets go of everything that a machine holds, and drops every message that it has not handled. */
export function release(engine: Engine): void {
  const { paused } = engine;
  engine.paused = undefined;
  paused?.scope?.end();
  endVisits(engine, [...engine.configuration.nodes].reverse());
  if (paused && !paused.origin) engine.drop(paused.job ?? { message: paused.message });
  engine.mailbox?.replay();
  engine.dropQueued();
}
