import { scopeOf } from '../step/step.js';
import type { Checkpoint } from '../types/checkpoint.js';
import type { MachineEvent, Observer } from '../types/events.js';
import type { Snapshot } from '../types/snapshot.js';
import type { StoreLink, StoreListener } from '../types/store.js';
import { release } from './ending.js';
import { Engine } from './engine.js';
import { follow } from './follow.js';
import { engineOf } from './handle.js';
import type { EarlyObserver } from './observers.js';
import { adopt, open } from './opening.js';
import { hasEnded, publish } from './snapshot.js';
import { timersIn, yielder } from './yielding.js';

/**
 * For building a store like that of `persist`: an observer that calls `attach` once for each
 * machine. Given in `observers`, it does so as the machine is created, just after `from` is read.
 *
 * @example
 * const keep = attachStore((link) => {
 *   fetchCheckpoint().then(link.wait());
 *   return { observer: () => upload(link.machine.checkpoint()) };
 * });
 */
export function attachStore(attach: (link: StoreLink) => StoreListener): Observer {
  const listeners = new WeakMap<Engine, StoreListener>();
  const listenerOf = (engine: Engine): StoreListener => {
    if (!listeners.has(engine)) listeners.set(engine, connect(engine, attach));
    return listeners.get(engine)!;
  };
  const observer = (event: MachineEvent): void =>
    listenerOf(topOf(engineOf(event.machine, 'attachStore'))).observer(event);
  return Object.assign(observer, { _onCreate: listenerOf }) satisfies EarlyObserver;
}

const topOf = (engine: Engine): Engine => (engine._owner ? topOf(engine._owner._engine) : engine);

// The methods are replaced on the one machine, so that machines with no store pay nothing for them.

function connect(engine: Engine, attach: (link: StoreLink) => StoreListener): StoreListener {
  const machine = engine._handle;
  const yieldTimer = yielder(() => listener.beforeTimer?.());
  const listener = attach({
    machine,
    passive: !!engine._options.passive,
    report: (error) => engine._report(error),
    hideFromServer: () => hideFromServer(engine),
    wait: () => wait(engine),
    follow: (checkpoint) => follow(engine, checkpoint, yieldTimer),
    yieldTimers: () => timersIn(engine).forEach(yieldTimer),
  });

  const stop = machine.stop.bind(machine);
  machine.stop = (reason, cause) => {
    engine._interrupt(() => listener.beforeStop?.());
    stop(reason, cause);
  };
  return listener;
}

function hideFromServer(engine: Engine): void {
  const { input, deps, clock } = engine._options;
  const isResumed = engine._paused?._request._origin?.active || hasEnded(engine._status);
  let snapshot = isResumed ? undefined : engine._handle.initialSnapshot;
  Object.defineProperty(engine._handle, 'serverSnapshot', {
    configurable: true,
    get: (): Snapshot =>
      (snapshot ??= new Engine(engine._configuration._tree, { input, deps, clock })._snapshot),
  });
}

function wait(engine: Engine): (from?: Checkpoint) => void {
  const machine = engine._handle;
  const first = engine._paused;
  if (!first || engine._status !== 'created') return () => {};
  const start = machine.start.bind(machine);
  let isStarted = false;
  let isWaiting = true;
  machine.start = () => {
    isStarted = true;
    return isWaiting ? machine : start();
  };
  // A paused step counts as pending once it has a scope.
  scopeOf(first);
  publish(engine);

  return (from) => {
    if (!isWaiting) return;
    // It may have been stopped, or restored to somewhere that its user prefers.
    const step = from && engine._paused === first ? open(engine, from) : undefined;
    isWaiting = false;
    first._scope = undefined;
    engine._interrupt(() => {
      if (step) adopt(engine, step);
      if (step && hasEnded(engine._status)) release(engine);
      if (!isStarted || engine._status !== 'created') publish(engine);
      else start();
    });
  };
}
