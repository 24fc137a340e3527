import { fail } from '../errors.js';
import { checkDelay, toMessage } from '../tree/checks.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Message } from '../tree/schema.js';
import { evaluate } from '../util.js';
import type { ScheduleOptions } from './context-types.js';
import type { Data, Draft } from './draft.js';
import { Result, type ResultDetails, type StopReason } from './result.js';
import { Scope } from './scope.js';

const NO_DEPS = Object.freeze({});

/**
 * What a user's callback is given. Members are getters, so that it can be destructured and yet
 * costs nothing for what is not asked for.
 *
 * While its step is open it writes to that step's draft. Once the step has committed, as it has
 * for a task or effect, each action is a step of its own, tied to a visit. After a failure it is inert.
 */
export class Context {
  declare readonly draft: Draft;
  declare readonly node: Node;
  declare readonly inputs: Draft['inputs'];
  declare visit: Scope | undefined;
  declare calledGoTo: boolean;

  constructor(draft: Draft, node: Node) {
    this.draft = draft;
    this.node = node;
    this.inputs = draft.inputs;
    this.visit = undefined;
    this.calledGoTo = false;
    if (draft.extra) Object.assign(this, draft.extra);
  }

  get message(): Message {
    return this.draft.message;
  }

  get deps(): unknown {
    return evaluate(this.draft.host.options.deps) ?? NO_DEPS;
  }

  get data(): Data {
    const { draft } = this;
    return draft.committed ? draft.host.data : draft.read();
  }

  get input(): unknown {
    const { name, parent } = this.node;
    if (this.inputs?.has(name)) return this.inputs.get(name);
    return parent
      ? fail('MISSING_INPUT', name, 'entered without its input. Give the move input or inputs.')
      : this.draft.host.options.input;
  }

  get signal(): AbortSignal {
    return (this.visit ?? (this.draft.scope ??= new Scope())).signal;
  }

  get matches(): (name: string) => boolean {
    const { draft } = this;
    return (name) => (draft.committed ? draft.host : draft).configuration.names.has(name);
  }

  get update(): (name: string, change: (old: unknown) => unknown) => void {
    return (name, change) => act(this, (draft) => draft.update(name, change, this.node));
  }

  get post(): (message: unknown) => void {
    return (given) => {
      const message = toMessage(given);
      const { draft } = this;
      if (draft.committed) draft.host.post(message, visitOf(this));
      else draft.afterCommit(() => draft.host.post(message));
    };
  }

  get emit(): (message: unknown) => void {
    return (given) => {
      const message = toMessage(given);
      act(this, (draft) => draft.afterCommit(() => draft.host.emit(message)));
    };
  }

  get tell(): (state: string, message: unknown, key?: string) => void {
    return (state, given, key) => {
      const message = toMessage(given);
      if (!find(this.node, state).machine) fail('NO_MACHINE', state, 'it has no machine to tell.');
      act(this, (draft) => draft.afterCommit(() => draft.host.child(state, key)?.send(message)));
    };
  }

  get schedule(): (message: unknown, options: ScheduleOptions) => void {
    return (given, options) => {
      const { node } = this;
      const { name, repeat, owner = node.name } = options ?? {};
      const delay = checkDelay(node.name, options?.delay, repeat ? 1 : 0);
      const timer = { message: toMessage(given), ...(repeat && { repeat: delay }) };
      const owningNode = find(node, owner);
      act(this, (draft) => draft.schedule(owningNode, delay, name, timer));
    };
  }

  get cancel(): (name: string) => void {
    return (name) => act(this, (draft) => draft.schedule(this.node, Infinity, name));
  }

  get isScheduled(): (name: string) => boolean {
    return (name) => this.draft.isScheduled(name);
  }

  get goTo(): (to: Result['to'], details?: ResultDetails) => Result {
    return (to, details) => {
      this.calledGoTo = true;
      return new Result('goTo', to, details);
    };
  }

  get stay(): () => Result {
    return () => new Result('stay');
  }

  get unhandled(): () => Result {
    return () => new Result('unhandled');
  }

  get refuse(): () => Result {
    return () => new Result('refuse');
  }

  get defer(): () => Result {
    return () => new Result('defer');
  }

  get stop(): (reason?: StopReason, cause?: unknown) => Result {
    return (reason, cause) => new Result('stop', undefined, { reason, cause });
  }
}

const visitOf = (ctx: Context): Scope => (ctx.visit ??= ctx.draft.host.visitOf(ctx.node));

function act(ctx: Context, action: (draft: Draft) => void): void {
  const { draft } = ctx;
  if (draft.committed) draft.host.perform(ctx.node, action, visitOf(ctx));
  else action(draft);
}
