import { TreeStateError } from '../errors.js';
import { runHook } from '../step/perform.js';
import type { ResultDetails } from '../step/result.js';
import { Step } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { Message } from '../tree/schema.js';
import { NONE } from '../util.js';
import type { Engine } from './engine.js';
import { announce } from './observers.js';
import { refreshSnapshot } from './snapshot.js';
import { endVisits } from './visits.js';

/** Ends a machine. There is no step left to fail, so a hook that throws is only reported. */
export function end(
  engine: Engine,
  message: Message,
  status: 'done' | 'stopped',
  { reason = 'normal', cause }: ResultDetails = {},
  entered: readonly Node[] = engine.configuration.nodes,
): void {
  const { root } = engine.tree.atlas;
  const started = engine.status === 'running';
  const step = new Step(engine, message, NONE);
  const run = (node: Node, hook: Callback | undefined): void => {
    if (started && hook) engine.guard(() => runHook(step, node, hook));
  };

  engine.status = status;
  engine.reason = reason;
  engine.opening = undefined;
  for (const node of [...entered].reverse()) run(node, node.onExit);
  release(engine);
  step.extra = { reason, cause };
  run(root, root.config.onStop as Callback | undefined);

  step.committed = true;
  if (step.editedData) engine.data = step.data;
  recordOutput(engine);
  refreshSnapshot(engine);
  for (const action of step.actions ?? NONE) action();
  announce(engine, { type: 'stopped', reason, cause });
  if (reason === 'failure') {
    engine.escalate(cause ?? new TreeStateError('FAILURE', 'Stopped with a failure and no cause.'));
  }
}

export function recordOutput(engine: Engine): void {
  const { configuration, status, data, tree } = engine;
  const done = status === 'done' && configuration.finished;
  engine.output = done ? configuration.outputOf(tree.atlas.root, data) : undefined;
}

/** Lets go of everything that a machine holds, and drops every message that it has not handled. */
export function release(engine: Engine): void {
  const { waiting, deferred } = engine;
  engine.waiting = engine.deferred = undefined;
  waiting?.scope!.end();
  endVisits(engine, [...engine.configuration.nodes].reverse());
  if (waiting) engine.drop(waiting.job ?? { message: waiting.message });
  for (const job of deferred ?? NONE) engine.drop(job);
  engine.dropQueued();
}
