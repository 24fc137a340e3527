import { fail } from '../base/errors.js';
import { quote } from '../base/text.js';
import { NONE } from '../base/values.js';
import type { Engine } from '../machine/engine.js';
import type { Job } from '../machine/mailbox.js';
import type { Configuration } from '../route/configuration.js';
import type { Plan } from '../route/plan.js';
import { type Passage, STANDSTILL } from '../route/route.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { PartialCheckpoint } from '../types/checkpoint.js';
import type { TimerInfo } from '../types/clock.js';
import type { Outcome } from '../types/outcome.js';
import type { ResultDetails } from '../types/result.js';
import type { Message } from '../types/schema.js';
import type { Snapshot } from '../types/snapshot.js';
import type { Scope } from './scope.js';

export type Data = Record<string, unknown>;

/** Identifies a timer that can be replaced: by the user's name, or by its `after` or `idle` rule. */
export type TimerKey = string | Rule;

/** A timer to set at commit. An infinite `delay` only cancels the one that has the same key. */
export interface TimerOrder {
  owner: Node;
  readonly delay: number;
  readonly key?: TimerKey;
  readonly timer?: Partial<TimerInfo>;
}

/** What a move carries: `input` for its `targets`, and `inputs` by state name. */
export interface Cargo {
  readonly targets: readonly Node[];
  readonly input: unknown;
  readonly inputs: Data | undefined;
  /** That of the moves chosen earlier in the same round. */
  readonly earlier: Cargo | undefined;
}

/**
 * One message on its way through a machine. Nothing here touches the machine until the step
 * commits, so to roll a step back is to drop this object.
 */
export interface Step {
  readonly host: Engine;
  readonly message: Message;
  readonly job: Job | undefined;
  previous: Snapshot;
  /** When it began, in real time, if anyone is observing. */
  began: number | undefined;
  /** Set on a machine's first step: the checkpoint that it resumes from, if only a status. */
  origin: Partial<PartialCheckpoint> | undefined;

  // What it has staged.
  configuration: Configuration;
  passage: Passage;
  /** The machine's own data object until the step first needs a copy. */
  data: Data;
  editedData: boolean;
  timers: TimerOrder[] | undefined;
  afterCommit: (() => void)[] | undefined;
  stopping: ResultDetails | undefined;

  // The round that it is in.
  plan: Plan;
  cargo: Cargo | undefined;
  /** Members that contexts have in this round only, such as `error`. */
  extra: object | undefined;
  /** The last state that took the message. */
  taker: Node | undefined;
  /** The state whose code ran last. */
  culprit: Node | undefined;

  // The rounds to come.
  /** Whether states or data have changed since `always` was last tried. */
  unsettled: boolean;
  /** Completed states whose `onDone` is still to be asked. */
  completed: readonly Node[];
  toldRoot: boolean;
  /** Where each automatic round has led. Its presence marks the message's own round as over. */
  trail: string[] | undefined;

  // How it ends.
  status: Outcome['status'];
  handledBy: string | undefined;
  /** What a nested machine made of the message, if it did not simply handle it. */
  relayed: Partial<Outcome> | undefined;
  /** Behind `ctx.signal`. It ends if the step fails or is given up. */
  scope: Scope | undefined;
  committed: boolean;
}

/** Every field is set here, used or not: steps of one shape keep the whole engine fast. */
export const createStep = (host: Engine, message: Message, job?: Job): Step => ({
  host,
  message,
  job,
  previous: host.snapshot,
  began: undefined,
  origin: undefined,
  configuration: host.configuration,
  passage: STANDSTILL,
  data: host.data,
  editedData: false,
  timers: undefined,
  afterCommit: undefined,
  stopping: undefined,
  plan: host.configuration.plan,
  cargo: undefined,
  extra: job?.extra,
  taker: undefined,
  culprit: undefined,
  unsettled: false,
  completed: NONE,
  toldRoot: false,
  trail: undefined,
  status: 'unhandled',
  handledBy: undefined,
  relayed: undefined,
  scope: undefined,
  committed: false,
});

/** A new data object, with the step's values for the states that `names` lists. */
export function copyData(step: Step, names: readonly string[]): Data {
  const data: Data = {};
  for (let i = 0; i < names.length; i++) data[names[i]!] = step.data[names[i]!];
  return (step.data = data);
}

/** The step's data, as an object that it may write to. */
export const ownData = (step: Step): Data =>
  step.data === step.host.data ? copyData(step, step.configuration.holders) : step.data;

export function update(
  step: Step,
  asker: Node,
  name: string,
  change: (old: unknown) => unknown,
): void {
  if (!step.configuration.holders.includes(name)) {
    find(asker, name);
    fail('INACTIVE_STATE', asker.name, `update needs ${quote(name)} to be active, with data.`);
  }
  const old = step.data[name];
  const value = change(old);
  if (Object.is(old, value)) return;
  ownData(step)[name] = value;
  step.editedData = step.unsettled = true;
}

export function afterCommit(step: Step, action: () => void): void {
  (step.afterCommit ??= []).push(action);
}

export function orderTimer(step: Step, order: TimerOrder): void {
  (step.timers ??= []).push(order);
}

/** The state that a failure starts from: the culprit or, if it was being entered, its mover. */
export const blame = ({ passage, culprit, configuration }: Step): Node =>
  passage.entries.reduceRight(
    (node, entry, i) => (entry === node ? passage.movers[i]! : node),
    culprit ?? configuration.tree.root,
  );
