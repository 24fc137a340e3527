import type { Happening, MachineEvent, Observer } from '../types/events.js';
import type { Engine } from './engine.js';
import { call, latestId, type Link, listen } from './listeners.js';

const everywhere: { observers: Link<MachineEvent> | undefined } = { observers: undefined };

/** Observes every machine that starts from now on. Returns the function that ends this. */
export function observeAll(observer: Observer): () => void {
  return listen(everywhere, 'observers', observer);
}

/** Lets those who observe all machines by now hear one that is starting. */
export function introduce(engine: Engine): void {
  // They hear a nested machine through its owner.
  if (!everywhere.observers || engine.owner) return;
  const lastId = latestId;
  engine.machine.observe((event) => call(everywhere.observers, event, engine, lastId));
}

export function isObserved({ observers, owner }: Engine): boolean {
  return !!observers || (!!owner && isObserved(owner.engine));
}

export function announce(engine: Engine, happening: Happening): void {
  if (!isObserved(engine)) return;
  deliver(engine, { ...happening, machine: engine.machine, time: engine.clock.now() });
}

export function deliver(engine: Engine, event: MachineEvent): void {
  if (engine.backlog) return void engine.backlog.push(event);
  call(engine.observers, event, engine);
  if (engine.owner) deliver(engine.owner.engine, event);
}
