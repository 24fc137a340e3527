import { listOf } from '../base/values.js';
import type { Configuration } from '../route/configuration.js';
import { passes } from '../step/callbacks.js';
import { Context } from '../step/context.js';
import type { Data } from '../step/draft.js';
import { childrenOf } from '../step/machine-view.js';
import { createStep } from '../step/step.js';
import { toMessage } from '../tree/checks.js';
import type { Rule } from '../tree/rule.js';
import type { StopReason } from '../types/result.js';
import type { Snapshot, Status } from '../types/snapshot.js';
import type { Engine } from './engine.js';
import { call } from './listeners.js';

export const hasEnded = (status: Status | undefined): boolean =>
  status === 'done' || status === 'stopped';

/** A paused step that has a scope is waiting for something. One without is only yet to start. */
const isPending = (engine: Engine): boolean => !!engine._paused?._scope;

export class MachineSnapshot {
  declare readonly status: Status;
  declare readonly state: string;
  declare readonly active: readonly string[];
  declare readonly data: Data;
  declare readonly pending: boolean;
  declare readonly output: unknown;
  declare readonly reason: StopReason | undefined;
  declare readonly children: object;
  readonly #engine: Engine;
  readonly #configuration: Configuration;
  /** The rules whose guards have thrown under `can`. */
  #failed: Set<Rule> | undefined;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#configuration = engine._configuration;
    this.status = engine._status;
    this.state = engine._configuration._leaf!;
    this.active = engine._configuration._active;
    this.data = engine._data;
    this.pending = isPending(engine);
    this.output =
      engine._status === 'done' && engine._configuration._finished
        ? engine._configuration._outputOf(engine._configuration._tree._root, engine._data)
        : undefined;
    this.reason = engine._reason;
    this.children = childrenOf(engine);
  }

  /** Vue wraps only plain objects in its proxies, which cannot reach private fields. */
  get [Symbol.toStringTag](): string {
    return 'Snapshot';
  }

  matches(name: string): boolean {
    return this.#configuration._matches(name);
  }

  hasTag(tag: string): boolean {
    return this.#configuration._nodes.some((node) => listOf(node.config.tags).includes(tag));
  }

  can(given: unknown): boolean {
    const message = toMessage(given);
    const step = createStep(this.#engine, { _message: message });
    step._draft._configuration = this.#configuration;
    step._draft._data = { ...this.data };
    let asked!: Rule;
    try {
      return (
        !hasEnded(this.status) &&
        this.#configuration
          ._rulesFor(message.type)
          .some((rule) =>
            [(asked = rule)._when, rule._can].every(
              (guard) => !guard || passes(guard, new Context(step, rule._state)),
            ),
          )
      );
    } catch (error) {
      // Views ask while they render, and again at each render. So it is reported later, and once.
      if (!this.#failed?.has(asked)) Promise.resolve().then(() => this.#engine._report(error));
      (this.#failed ??= new Set()).add(asked);
      return false;
    }
  }

  toJSON(): object {
    return { ...this };
  }
}

/** Gives the engine a snapshot of where it is, reusing `candidate` if that still holds. */
export function refreshSnapshot(engine: Engine, candidate: Snapshot = engine._snapshot): void {
  const holds =
    candidate.state === engine._configuration._leaf &&
    candidate.data === engine._data &&
    // Equal states are one list, unless the tree's caches were emptied in between.
    (candidate.active === engine._configuration._active ||
      candidate.active.every((name, i) => name === engine._configuration._active[i])) &&
    candidate.status === engine._status &&
    candidate.pending === isPending(engine) &&
    candidate.children === childrenOf(engine);
  engine._snapshot = holds ? candidate : takeSnapshot(engine);
}

export const takeSnapshot = (engine: Engine): Snapshot =>
  new MachineSnapshot(engine) as unknown as Snapshot;

/** Brings the snapshot up to date outside a commit, and tells subscribers if it changed. */
export function publish(engine: Engine, candidate?: Snapshot): void {
  const before = engine._snapshot;
  refreshSnapshot(engine, candidate);
  notify(engine, before);
}

export function notify(engine: Engine, before: Snapshot): void {
  if (engine._snapshot !== before) call(engine._subscribers, engine._snapshot, engine);
}
