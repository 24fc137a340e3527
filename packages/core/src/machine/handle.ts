import { fail } from '../errors.js';
import type { StopReason } from '../step/result.js';
import { toMessage } from '../tree/checks.js';
import type { Message } from '../tree/schema.js';
import type { Tree } from '../tree/tree.js';
import { type Checkpoint, checkpointOf, type PartialCheckpoint } from './checkpoint.js';
import type { Clock } from './clock.js';
import { notify, publish } from './commit.js';
import { createDataValue, type DataValue } from './data-value.js';
import { end, release } from './ending.js';
import type { Engine } from './engine.js';
import { Listeners } from './listeners.js';
import type { Machine } from './machine.js';
import { OUTSIDE } from './mailbox.js';
import { announce, globalObservers, type Observer } from './observers.js';
import { adopt, begin, open } from './opening.js';
import type { Outcome } from './outcome.js';
import { hasEnded, type Snapshot } from './snapshot.js';

/** The `Machine` that users hold: the public face of an engine. */
export class MachineHandle {
  readonly #engine: Engine;
  #dataValues: Map<string, DataValue<unknown>> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  readonly send = (message: unknown): Outcome => this.#engine.send(toMessage(message));

  readonly sendAsync = (given: unknown): Promise<Outcome> => {
    const message = toMessage(given);
    return new Promise((resolve) => {
      const hear = (outcome: Outcome): unknown => outcome.status === 'deferred' || resolve(outcome);
      this.#engine.enqueue({ message, hear }, OUTSIDE);
    });
  };

  /** Vue wraps only plain objects in its proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'Machine';
  }

  get tree(): Tree {
    return this.#engine.tree;
  }

  get clock(): Clock {
    return this.#engine.clock;
  }

  get snapshot(): Snapshot {
    return this.#engine.snapshot;
  }

  get initialSnapshot(): Snapshot {
    return this.#engine.initialSnapshot;
  }

  start(): this {
    const engine = this.#engine;
    engine.interrupt(() => {
      if (engine.status !== 'created') return;
      if (globalObservers.first) engine.globalsAtStart = globalObservers.joined;
      begin(engine);
    });
    return this;
  }

  stop(reason?: StopReason, cause?: unknown): void {
    const engine = this.#engine;
    engine.interrupt(() => {
      const { snapshot, status } = engine;
      if (hasEnded(status)) return;
      end(engine, { type: '$stop' }, 'stopped', { reason, cause });
      notify(engine, snapshot);
    });
  }

  subscribe(listener: (snapshot: Snapshot) => void): () => void {
    return (this.#engine.subscribers ??= new Listeners()).add(listener);
  }

  onEmit(listener: (message: Message) => void): () => void {
    return (this.#engine.emitListeners ??= new Listeners()).add(listener);
  }

  observe(observer: Observer): () => void {
    return (this.#engine.observers ??= new Listeners()).add(observer);
  }

  data(name: string): DataValue<unknown> {
    const values = (this.#dataValues ??= new Map());
    if (!values.has(name)) values.set(name, createDataValue(this.#engine, name));
    return values.get(name);
  }

  child(state: string, key?: string): Machine | undefined {
    return this.#engine.child(state, key);
  }

  checkpoint(): Checkpoint {
    return checkpointOf(this.#engine);
  }

  restore(checkpoint: PartialCheckpoint): void {
    const engine = this.#engine;
    if (engine.status === 'stopped') {
      fail('STOPPED', undefined, 'A stopped machine cannot be restored. Create one with from.');
    }
    const opening = open(engine, checkpoint);
    engine.interrupt(() => {
      const { status } = engine;
      if (status === 'stopped') return;
      release(engine);
      adopt(engine, opening);
      if (status === 'created') return publish(engine);
      opening.event = 'restored';
      if (engine.status === 'created') return begin(engine);
      publish(engine);
      announce(engine, { type: 'restored' });
    });
  }
}
