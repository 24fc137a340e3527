import { fail } from '../base/errors.js';
import { EMPTY, evaluate } from '../base/values.js';
import { checkDelay, toMessage } from '../tree/checks.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Clock } from '../types/clock.js';
import type { ScheduleOptions } from '../types/context.js';
import { Result, type ResultDetails, type StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import { Scope } from './scope.js';
import {
  afterCommit,
  type Cargo,
  type Data,
  orderTimer,
  ownData,
  type Step,
  update,
} from './step.js';

/**
 * What a user's callback is given. Members that need `this` are getters, so that it can be
 * destructured and yet costs nothing for what is not asked for.
 *
 * While its step is open it writes to that step. Once the step has committed, as it has for a task
 * or effect, each action is a step of its own, tied to a visit. After a failure it is inert.
 */
export class Context {
  declare readonly step: Step;
  declare readonly node: Node;
  declare readonly cargo: Cargo | undefined;
  declare visit: Scope | undefined;
  /** If so it reads the step's own copy of the data, where a destructured `data` shows updates. */
  declare mayUpdate: boolean;
  /** It has made a result that must not be lost. */
  declare decided: boolean;

  constructor(step: Step, node: Node) {
    this.step = step;
    this.node = node;
    this.cargo = step.cargo;
    this.visit = undefined;
    this.mayUpdate = this.decided = false;
    if (step.extra) Object.assign(this, step.extra);
  }

  get message(): Message {
    return this.step.message;
  }

  get deps(): unknown {
    return evaluate(this.step.host.options.deps) ?? EMPTY;
  }

  get clock(): Clock {
    return this.step.host.clock;
  }

  get data(): Data {
    const { step } = this;
    return step.committed ? step.host.data : this.mayUpdate ? ownData(step) : step.data;
  }

  get input(): unknown {
    const { node } = this;
    for (let cargo = this.cargo; cargo; cargo = cargo.earlier) {
      if (cargo.targets.includes(node)) return cargo.input;
      if (cargo.inputs && Object.hasOwn(cargo.inputs, node.name)) return cargo.inputs[node.name];
    }
    return node.parent
      ? fail('MISSING_INPUT', node.name, 'entered with no input. Give the move input or inputs.')
      : this.step.host.options.input;
  }

  get signal(): AbortSignal {
    return (this.visit ?? (this.step.scope ??= new Scope())).signal;
  }

  get matches(): (name: string) => boolean {
    const { step } = this;
    return (name) => (step.committed ? step.host : step).configuration.matches(name);
  }

  get update(): (name: string, change: (old: unknown) => unknown) => void {
    return (name, change) => act(this, (step) => update(step, this.node, name, change));
  }

  get post(): (message: unknown) => void {
    return (given) => {
      const message = toMessage(given);
      const { step } = this;
      if (step.committed) step.host.post({ message }, visitOf(this));
      else afterCommit(step, () => step.host.post({ message }));
    };
  }

  get emit(): (message: unknown) => void {
    return (given) => {
      const message = toMessage(given);
      act(this, (step) => afterCommit(step, () => step.host.emit(message)));
    };
  }

  get tell(): (state: string, message: unknown, key?: string) => void {
    return (state, given, key) => {
      const message = toMessage(given);
      if (!find(this.node, state).machine) fail('NO_MACHINE', state, 'it has no machine to tell.');
      act(this, (step) =>
        afterCommit(step, () => step.host.family?.child(state, key)?.send(message)),
      );
    };
  }

  get schedule(): (message: unknown, options: ScheduleOptions) => void {
    return (given, options) => {
      const { node } = this;
      const { name: key, repeat, owner: ownerName = node.name } = options ?? {};
      const delay = checkDelay(node.name, options?.delay, repeat ? 1 : 0);
      const timer = { message: toMessage(given), ...(repeat && { repeat: delay }) };
      const owner = find(node, ownerName);
      act(this, (step) => orderTimer(step, { owner, delay, key, timer }));
    };
  }

  get cancel(): (name: string) => void {
    return (key) =>
      act(this, (step) => orderTimer(step, { owner: this.node, delay: Infinity, key }));
  }

  get isScheduled(): (name: string) => boolean {
    const { step } = this;
    return (name) => {
      const owner = step.host.timers?.get(name)?.owner;
      if (step.committed) return !!owner;
      const order = step.timers?.findLast(({ key }) => key === name);
      return order ? order.delay < Infinity : !!owner && !step.passage.exits.includes(owner);
    };
  }

  get goTo(): (to: Result['to'], details?: ResultDetails) => Result {
    return (to, details) => decide(this, new Result('goTo', to, details));
  }

  get defer(): () => Result {
    return () => decide(this, new Result('defer'));
  }

  get stop(): (reason?: StopReason, cause?: unknown) => Result {
    return (reason, cause) => decide(this, new Result('stop', undefined, { reason, cause }));
  }

  stay(): Result {
    return new Result('stay');
  }

  unhandled(): Result {
    return new Result('unhandled');
  }

  refuse(): Result {
    return new Result('refuse');
  }
}

function decide(ctx: Context, result: Result): Result {
  ctx.decided = true;
  return result;
}

const visitOf = (ctx: Context): Scope => (ctx.visit ??= ctx.step.host.visitOf(ctx.node));

function act(ctx: Context, action: (step: Step) => void): void {
  const { step } = ctx;
  if (step.committed) step.host.perform(ctx.node, action, visitOf(ctx));
  else action(step);
}
