import type { MachineEvent, Observer } from '../types/events.js';
import type { Engine } from './engine.js';
import { call, latestId, type Link, listen } from './listeners.js';
import { hooks } from './observers.js';

const everywhere: { _observers: Link<MachineEvent> | undefined } = { _observers: undefined };

/** Observes every machine that starts from now on. Returns the function that ends this. */
export function observeAll(observer: Observer): () => void {
  hooks._beforeStart = introduce;
  return listen(everywhere, /* @__KEY__ */ '_observers', observer);
}

/** Lets those who observe all machines by now hear one that is starting. */
function introduce(engine: Engine): void {
  // They hear a nested machine through its owner.
  if (!everywhere._observers || engine._owner) return;
  engine._handle.observe((event) => call(everywhere._observers, event, engine, latestId));
}
