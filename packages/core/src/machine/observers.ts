import type { Happening, MachineEvent, Observer } from '../types/events.js';
import type { Engine } from './engine.js';
import { call, latestId, type Link, listen } from './listeners.js';

const everywhere: { _observers: Link<MachineEvent> | undefined } = { _observers: undefined };

/** Observes every machine that starts from now on. Returns the function that ends this. */
export function observeAll(observer: Observer): () => void {
  return listen(everywhere, /* @__KEY__ */ '_observers', observer);
}

/** Lets those who observe all machines by now hear one that is starting. */
export function introduce(engine: Engine): void {
  // They hear a nested machine through its owner.
  if (!everywhere._observers || engine._owner) return;
  const lastId = latestId;
  engine._handle.observe((event) => call(everywhere._observers, event, engine, lastId));
}

export function isObserved({ _observers: observers, _owner: owner }: Engine): boolean {
  return !!observers || (!!owner && isObserved(owner._engine));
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
