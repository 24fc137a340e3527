import type { Happening, MachineEvent, Observer } from '../types/events.js';
import type { Engine } from './engine.js';
import { call } from './listeners.js';

/** Set by `observeAll`. It is given each machine that is about to start. */
export const hooks: { _beforeStart?: (engine: Engine) => void } = {};

export function isObserved(engine: Engine): boolean {
  return !!engine._observers || (!!engine._owner && isObserved(engine._owner._engine));
}

export function announce(engine: Engine, happening: Happening): void {
  if (!isObserved(engine)) return;
  const event = { ...happening, machine: engine._handle, time: engine._clock.now() };
  // Every step has this field, so it would break programs that compare a plain step's event whole.
  if ('asked' in event) Object.defineProperty(event, 'asked', { enumerable: false });
  deliver(engine, event);
}

export function deliver(engine: Engine, event: MachineEvent): void {
  if (engine._backlog) return void engine._backlog.push(event);
  call(engine._observers, event, engine);
  if (engine._owner) deliver(engine._owner._engine, event);
}

/** An observer in a machine's options may ask to be given its engine as soon as that is made. */
export type EarlyObserver = Observer & { readonly _onCreate?: (engine: Engine) => void };
