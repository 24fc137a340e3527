import { fail } from '../base/errors.js';
import type { Configuration } from '../route/configuration.js';
import { type Changes, NO_CHANGES } from '../route/route.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { TimerInfo } from '../types/clock.js';
import type { Told } from '../types/events.js';
import type { ResultDetails } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Context } from './context.js';
import type { MachineView } from './machine-view.js';
import type { Step } from './step.js';

export type Data = Record<string, unknown>;

/** Identifies a timer that can be replaced: by the user's name, or by its `after` or `idle` rule. */
export type TimerKey = string | Rule;

/** A timer to set at commit. An infinite delay only cancels the one that has the same key. */
export interface TimerOrder {
  _owner: Node;
  readonly _delay: number;
  readonly _key?: TimerKey;
  readonly _info?: Partial<TimerInfo>;
}

/** A message to send at commit. With one that is told, how many states the step had exited by then. */
export type Sending =
  | readonly [kind: 'posted' | 'emitted', Message]
  | readonly [kind: 'told', Told, exitsBefore: number];

/** What a step has staged. None of it touches the machine until the commit. */
export interface Draft {
  _configuration: Configuration;
  _changes: Changes;
  /** The machine's own object, until `ownData` or `copyData` replaces it. */
  _data: Readonly<Data>;
  _editedData: boolean;
  _timers: TimerOrder[] | undefined;
  _outbox: Sending[] | undefined;
  /** The contexts of hooks that returned a promise, and so may act after the commit. */
  _asyncHooks: Context[] | undefined;
  /** Set once a handler has returned `stop()`. */
  _stop: ResultDetails | undefined;
}

export const createDraft = (machine: MachineView): Draft => ({
  _configuration: machine._configuration,
  _changes: NO_CHANGES,
  _data: machine._data,
  _editedData: false,
  _timers: undefined,
  _outbox: undefined,
  _asyncHooks: undefined,
  _stop: undefined,
});

/** Gives a draft a new data object, with its values for the states that `names` lists. */
export function copyData(draft: Draft, names: readonly string[]): Data {
  const data: Data = {};
  for (let i = 0; i < names.length; i++) data[names[i]!] = draft._data[names[i]!];
  return (draft._data = data);
}

/** A step's data, as an object that it may write to. */
export const ownData = (step: Step): Data =>
  step._draft._data === step._machine._data
    ? copyData(step._draft, step._draft._configuration._holders)
    : step._draft._data;

export function update(
  step: Step,
  asker: Node,
  name: string,
  change: (old: unknown) => unknown,
): void {
  if (!step._draft._configuration._holders.includes(name)) {
    find(asker, name);
    fail('INACTIVE_STATE', asker.name, name);
  }
  const old = step._draft._data[name];
  const value = change(old);
  if (Object.is(old, value)) return;
  ownData(step)[name] = value;
  step._draft._editedData = step._round._unsettled = true;
}

export function stageMessage(step: Step, sending: Sending): void {
  (step._draft._outbox ??= []).push(sending);
}

export function stageTimer(step: Step, order: TimerOrder): void {
  (step._draft._timers ??= []).push(order);
}
