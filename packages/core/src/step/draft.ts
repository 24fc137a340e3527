import { fail, quote } from '../errors.js';
import type { Engine } from '../machine/engine.js';
import type { TimerInfo } from '../machine/timers.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Message } from '../tree/schema.js';
import type { Configuration } from './configuration.js';
import { type Passage, STANDSTILL } from './route.js';
import type { Scope } from './scope.js';

export type Data = Record<string, unknown>;

/** Identifies a timer that can be replaced: by the user's name, or by its `after` or `idle` rule. */
export type TimerKey = string | Rule;

/** A timer to set at commit. An infinite `delay` only cancels the one that has the same key. */
export interface TimerOrder {
  owner: Node;
  readonly delay: number;
  readonly key: TimerKey | undefined;
  readonly timer: Partial<TimerInfo> | undefined;
}

/** The changes that one step has staged. A failed step's draft is dropped, and that is the rollback. */
export class Draft {
  declare readonly host: Engine;
  declare readonly message: Message;
  declare configuration: Configuration;
  /** The machine's own data object until the step first needs a copy. */
  declare data: Data;
  /** Counts changes of state or data. */
  declare edits: number;
  declare editedData: boolean;
  declare passage: Passage;
  /** What the current moves carry, by state name. */
  declare inputs: Map<string, unknown> | undefined;
  /** Members that contexts have in this part of the step only, such as `error`. */
  declare extra: object | undefined;
  declare timers: TimerOrder[] | undefined;
  declare actions: (() => void)[] | undefined;
  /** Behind `ctx.signal`. It ends if the step fails or is given up. */
  declare scope: Scope | undefined;
  declare inGuard: boolean;
  declare committed: boolean;

  constructor(host: Engine, message: Message, configuration: Configuration, data: Data) {
    this.host = host;
    this.message = message;
    this.configuration = configuration;
    this.data = data;
    this.edits = 0;
    this.editedData = false;
    this.passage = STANDSTILL;
    this.inputs = undefined;
    this.extra = undefined;
    this.timers = undefined;
    this.actions = undefined;
    this.scope = undefined;
    this.inGuard = false;
    this.committed = false;
  }

  /**
   * The data as a callback sees it. Anything but a guard gets the step's own copy, so that a
   * destructured `data` still shows the updates that follow.
   */
  read(): Data {
    if (!this.inGuard && this.data === this.host.data) this.data = { ...this.data };
    return this.data;
  }

  update(name: string, change: (old: unknown) => unknown, asker: Node): void {
    if (!Object.hasOwn(this.data, name)) {
      find(asker, name);
      fail('INACTIVE_STATE', asker.name, `update needs ${quote(name)} to be active, with data.`);
    }
    const old = this.data[name];
    const value = change(old);
    if (Object.is(old, value)) return;
    if (this.data === this.host.data) this.data = { ...this.data };
    this.data[name] = value;
    this.editedData = true;
    this.edits++;
  }

  afterCommit(action: () => void): void {
    (this.actions ??= []).push(action);
  }

  schedule(owner: Node, delay: number, key?: TimerKey, timer?: Partial<TimerInfo>): void {
    (this.timers ??= []).push({ owner, delay, key, timer });
  }

  isScheduled(name: string): boolean {
    const owner = this.host.timers?.get(name)?.owner;
    if (this.committed) return !!owner;
    const order = this.timers?.findLast(({ key }) => key === name);
    return order ? order.delay < Infinity : !!owner && !this.passage.exits.includes(owner);
  }
}
