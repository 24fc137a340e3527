import { fail } from '../base/errors.js';
import { toMessage } from '../tree/checks.js';
import type { Checkpoint, PartialCheckpoint } from '../types/checkpoint.js';
import type { Clock } from '../types/clock.js';
import type { DataValue } from '../types/data-value.js';
import type { Observer } from '../types/events.js';
import type { Machine } from '../types/machine.js';
import type { Outcome } from '../types/outcome.js';
import type { StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Tree } from '../types/tree.js';
import { checkpointOf } from './checkpoint.js';
import { createDataValue } from './data-value.js';
import { stop } from './ending.js';
import type { Engine } from './engine.js';
import { listen } from './listeners.js';
import { hooks } from './observers.js';
import { begin, restore } from './opening.js';

/** The `Machine` that users hold: the public face of an engine. */
export class MachineHandle {
  declare readonly send: (message: unknown) => Outcome;
  declare readonly initialSnapshot: Snapshot;
  readonly #engine: Engine;
  // Most machines never need these two.
  #sendAsync: MachineHandle['sendAsync'] | undefined;
  #values: Map<string, DataValue<unknown>> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    // A bound function takes half the memory of a closure.
    this.send = send.bind(engine);
    this.initialSnapshot = engine._snapshot;
  }

  get sendAsync(): (message: unknown) => Promise<Outcome> {
    return (this.#sendAsync ??= (given) => {
      const message = toMessage(given);
      return new Promise((resolve) => {
        const hear = (outcome: Outcome): unknown =>
          outcome.status === 'deferred' || resolve(outcome);
        this.#engine._receive({ _message: message, _hear: hear });
      });
    });
  }

  /** Vue wraps only plain objects in its proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'Machine';
  }

  get _engine(): Engine {
    return this.#engine;
  }

  get tree(): Tree {
    return this.#engine._configuration._tree;
  }

  get clock(): Clock {
    return this.#engine._clock;
  }

  get snapshot(): Snapshot {
    return this.#engine._snapshot;
  }

  start(): this {
    this.#engine._interrupt(start);
    return this;
  }

  stop(reason?: StopReason, cause?: unknown): void {
    this.#engine._interrupt((engine) => stop(engine, { reason, cause }));
  }

  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    return listen(this.#engine, /* @__KEY__ */ '_subscribers', listener);
  }

  onEmit(listener: (message: Message) => void): () => void {
    return listen(this.#engine, /* @__KEY__ */ '_emitListeners', listener);
  }

  observe(observer: Observer): () => void {
    return listen(this.#engine, /* @__KEY__ */ '_observers', observer);
  }

  data(name: string): DataValue<unknown> {
    this.#values ??= new Map();
    if (!this.#values.has(name)) this.#values.set(name, createDataValue(this.#engine, name));
    return this.#values.get(name)!;
  }

  child(state: string, key?: string): Machine | undefined {
    return this.#engine._nesting?._child(state, key);
  }

  checkpoint(): Checkpoint {
    return checkpointOf(this.#engine);
  }

  restore(checkpoint: PartialCheckpoint): void {
    restore(this.#engine, checkpoint);
  }
}

/** The engine behind a machine that the function called `taker` was given. */
export const engineOf = (machine: unknown, taker: string): Engine =>
  machine instanceof MachineHandle ? machine._engine : fail('BAD_OPTION', undefined, taker);

function send(this: Engine, message: unknown): Outcome {
  return this._receive({ _message: toMessage(message) });
}

function start(engine: Engine): void {
  if (engine._status !== 'created') return;
  hooks._beforeStart?.(engine);
  begin(engine);
}
