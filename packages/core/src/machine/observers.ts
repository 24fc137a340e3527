import type { StopReason } from '../step/result.js';
import type { Engine } from './engine.js';
import { call, latestId, type Link, listen } from './listeners.js';
import type { Machine } from './machine.js';
import type { Outcome } from './outcome.js';
import type { TimerInfo } from './timers.js';

type Happening =
  /** It has started, or resumed where `from` said. `entered` includes states passed through. */
  | { readonly type: 'started'; readonly entered: readonly string[] }
  /** `restore` has moved it to a checkpoint. */
  | { readonly type: 'restored' }
  /** A message has an outcome other than `queued`. */
  | {
      readonly type: 'step';
      readonly outcome: Outcome;
      /** In real milliseconds. */
      readonly duration: number;
      /**
       * It came from within: a post, a replay, an error, or from a task, effect or nested machine.
       * A checkpoint taken while such a message is waiting does not hold it.
       */
      readonly internal: boolean;
    }
  | {
      readonly type: 'timer';
      readonly phase: 'set' | 'fired' | 'cancelled';
      readonly timer: TimerInfo;
    }
  | {
      readonly type: 'task';
      readonly phase: 'started' | 'done' | 'failed' | 'aborted';
      readonly state: string;
    }
  /** It has completed or stopped. */
  | { readonly type: 'stopped'; readonly reason: StopReason; readonly cause: unknown };

/**
 * What an observer hears. A step's event comes once the step has fully committed, followed by the
 * events of the timers, tasks and nested machines that it started or ended.
 */
export type MachineEvent = Happening & {
  /** The machine observed, or one nested in it. */
  readonly machine: Machine;
  /** By that machine's clock. */
  readonly time: number;
};

export type Observer = (event: MachineEvent) => void;

const everywhere: { observers: Link<MachineEvent> | undefined } = { observers: undefined };

/** Observes every machine that starts from now on. Returns the function that ends this. */
export function observeAll(observer: Observer): () => void {
  return listen(everywhere, 'observers', observer);
}

/** @internal Lets those who observe all machines by now hear one that is starting. */
export function introduce(engine: Engine): void {
  // They hear a nested machine through its owner.
  if (!everywhere.observers || engine.owner) return;
  const lastId = latestId;
  engine.machine.observe((event) => call(everywhere.observers, event, engine, lastId));
}

/** @internal */
export function isObserved({ observers, owner }: Engine): boolean {
  return !!observers || (!!owner && isObserved(owner.engine));
}

/** @internal */
export function announce(engine: Engine, happening: Happening): void {
  if (!isObserved(engine)) return;
  deliver(engine, { ...happening, machine: engine.machine, time: engine.clock.now() });
}

/** @internal */
export function deliver(engine: Engine, event: MachineEvent): void {
  if (engine.backlog) return void engine.backlog.push(event);
  call(engine.observers, event, engine);
  if (engine.owner) deliver(engine.owner.engine, event);
}
