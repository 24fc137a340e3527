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
import { release, stop } from './ending.js';
import type { Engine } from './engine.js';
import { listen } from './listeners.js';
import { OUTSIDE } from './mailbox.js';
import { announce, introduce } from './observers.js';
import { adopt, begin, open } from './opening.js';
import { publish } from './snapshot.js';

/** The `Machine` that users hold: the public face of an engine. */
export class MachineHandle {
  declare readonly send: (message: unknown) => Outcome;
  declare readonly initialSnapshot: Snapshot;
  readonly #engine: Engine;
  #onDemand: OnDemand | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    // A bound function takes half the memory of a closure.
    this.send = send.bind(engine);
    this.initialSnapshot = engine.snapshot;
  }

  get sendAsync(): OnDemand['sendAsync'] {
    return this.#extras.sendAsync;
  }

  get #extras(): OnDemand {
    return (this.#onDemand ??= { sendAsync: sendAsync.bind(this.#engine), values: new Map() });
  }

  /** Vue wraps only plain objects in its proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'Machine';
  }

  get tree(): Tree {
    return this.#engine.configuration.tree;
  }

  get clock(): Clock {
    return this.#engine.clock;
  }

  get snapshot(): Snapshot {
    return this.#engine.snapshot;
  }

  start(): this {
    this.#engine.interrupt(start);
    return this;
  }

  stop(reason?: StopReason, cause?: unknown): void {
    this.#engine.interrupt((engine) => stop(engine, { reason, cause }));
  }

  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    return listen(this.#engine, 'subscribers', listener);
  }

  onEmit(listener: (message: Message) => void): () => void {
    return listen(this.#engine, 'emitListeners', listener);
  }

  observe(observer: Observer): () => void {
    return listen(this.#engine, 'observers', observer);
  }

  data(name: string): DataValue<unknown> {
    const { values } = this.#extras;
    if (!values.has(name)) values.set(name, createDataValue(this.#engine, name));
    return values.get(name)!;
  }

  child(state: string, key?: string): Machine | undefined {
    return this.#engine.family?.child(state, key);
  }

  checkpoint(): Checkpoint {
    return checkpointOf(this.#engine);
  }

  restore(checkpoint: PartialCheckpoint): void {
    const engine = this.#engine;
    if (engine.status === 'stopped') {
      fail('STOPPED', undefined, 'This machine has stopped. Create one with from.');
    }
    const step = open(
      engine,
      engine.status === 'created' ? '$start' : '$restore',
      Object(checkpoint),
    );
    engine.interrupt(() => {
      const { status } = engine;
      if (status === 'stopped') return;
      engine.family?.discard();
      release(engine);
      adopt(engine, step);
      if (status === 'created') return publish(engine);
      if (engine.status === 'created') return begin(engine);
      publish(engine);
      announce(engine, { type: 'restored' });
    });
  }
}

/** The parts of a machine that most never need. */
interface OnDemand {
  readonly sendAsync: (message: unknown) => Promise<Outcome>;
  readonly values: Map<string, DataValue<unknown>>;
}

function send(this: Engine, message: unknown): Outcome {
  return this.send(toMessage(message));
}

function sendAsync(this: Engine, given: unknown): Promise<Outcome> {
  const message = toMessage(given);
  return new Promise((resolve) => {
    const hear = (outcome: Outcome): unknown => outcome.status === 'deferred' || resolve(outcome);
    this.enqueue({ message, hear }, OUTSIDE);
  });
}

function start(engine: Engine): void {
  if (engine.status !== 'created') return;
  introduce(engine);
  begin(engine);
}
