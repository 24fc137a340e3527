import { errorOf } from '../base/errors.js';
import { EMPTY, NONE } from '../base/values.js';
import { runHook } from '../step/callbacks.js';
import { createStep, retire } from '../step/step.js';
import type { Callback, Node } from '../tree/node.js';
import type { ResultDetails } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import type { Job } from './mailbox.js';
import { announce } from './observers.js';
import { sendOutbox } from './outbox.js';
import { drop } from './outcomes.js';
import { attempt, escalate } from './raise.js';
import { hasEnded, notify, refreshSnapshot } from './snapshot.js';
import { endVisits } from './visits.js';

/** Ends a machine outside any commit, unless it has ended, and tells its subscribers. */
export function stop(engine: Engine, why: ResultDetails, entered?: readonly Node[]): void {
  const before = engine._snapshot;
  if (hasEnded(engine._status)) return;
  end(engine, { type: '$stop' }, 'stopped', why, entered);
  notify(engine, before);
}

/** Stops a nested machine, and those nested in it, without exit hooks. */
export function discard(engine: Engine): void {
  engine._interrupt(() => {
    engine._nesting?._discard();
    stop(engine, { reason: 'shutdown' }, NONE);
  });
}

/** Ends a machine. There is no step left to fail, so a hook that throws is only reported. */
export function end(
  engine: Engine,
  message: Message,
  status: 'done' | 'stopped',
  { reason = 'normal', cause }: ResultDetails = EMPTY,
  entered: readonly Node[] = engine._configuration._nodes,
): void {
  const started = engine._status === 'running';
  const step = createStep(engine, { _message: message });
  const run = (node: Node, field: 'onExit' | 'onStop'): void => {
    const hook = node.config[field] as Callback | undefined;
    if (started && hook) attempt(engine, () => runHook(step, node, field, hook));
  };

  engine._status = status;
  engine._reason = reason;
  for (const node of [...entered].reverse()) run(node, 'onExit');
  engine._nesting?._address(step._draft);
  release(engine);
  step._round._extra = { reason, cause };
  run(engine._configuration._tree._root, 'onStop');

  step._committed = engine;
  if (step._draft._editedData) engine._data = step._draft._data;
  refreshSnapshot(engine);
  sendOutbox(engine, step._draft);
  retire(step);
  announce(engine, { type: 'stopped', reason, cause });
  if (reason === 'failure') escalate(engine, cause ?? errorOf('FAILURE'));
}

/** Lets go of everything that a machine holds, and drops every message that it has not handled. */
export function release(engine: Engine): void {
  const paused = giveUp(engine);
  endVisits(engine, [...engine._configuration._nodes].reverse());
  if (paused && !paused._origin) drop(engine, paused);
  engine._mailbox?._replay();
  for (let job; (job = engine._mailbox?._front().pop());) drop(engine, job);
}

/** Discards the step that holds the queue, and returns its job. */
export function giveUp(engine: Engine): Job | undefined {
  const paused = engine._paused;
  engine._paused = undefined;
  paused?._scope?._end();
  return paused?._request;
}
