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

const isPending = (engine: Engine): boolean => !!engine._paused && engine._status === 'running';

/** For each snapshot, the rules whose guards have thrown under `can`. */
const failedGuards = /* @__PURE__ */ new WeakMap<object, Set<Rule>>();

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

  constructor(engine: Engine) {
    const { _configuration: configuration, _status: status, _data: data } = engine;
    this.#engine = engine;
    this.#configuration = configuration;
    this.status = status;
    this.state = configuration._leaf!;
    this.active = configuration._active;
    this.data = data;
    this.pending = isPending(engine);
    this.output =
      status === 'done' && configuration._finished
        ? configuration._outputOf(configuration._tree._root, data)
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
    const configuration = this.#configuration;
    const step = createStep(this.#engine, { _message: message });
    step._draft._configuration = configuration;
    step._draft._data = { ...this.data };
    if (hasEnded(this.status)) return false;
    let asked: Rule;
    try {
      return configuration._rulesFor(message.type).some((rule) => {
        const ctx = new Context(step, (asked = rule)._state);
        return [rule._when, rule._can].every((guard) => !guard || passes(guard, ctx));
      });
    } catch (error) {
      // Views ask while they render, and again at each render. So it is reported later, and once.
      const failed = failedGuards.get(this) ?? new Set();
      if (!failed.has(asked!)) Promise.resolve().then(() => this.#engine._report(error));
      failedGuards.set(this, failed.add(asked!));
      return false;
    }
  }

  toJSON(): object {
    return { ...this };
  }
}

/** Gives the engine a snapshot of where it is, reusing `candidate` if that still holds. */
export function refreshSnapshot(engine: Engine, candidate: Snapshot = engine._snapshot): void {
  const { _active: active, _leaf: leaf } = engine._configuration;
  const holds =
    candidate.state === leaf &&
    candidate.data === engine._data &&
    // Equal states are one list, unless the tree's caches were emptied in between.
    (candidate.active === active || isSame(candidate.active, active)) &&
    candidate.status === engine._status &&
    candidate.pending === isPending(engine) &&
    candidate.children === childrenOf(engine);
  engine._snapshot = holds ? candidate : takeSnapshot(engine);
}

const isSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.every((name, i) => name === b[i]);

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
