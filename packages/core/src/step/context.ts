import { fail } from '../base/errors.js';
import { EMPTY, evaluate, isPlain } from '../base/values.js';
import { checkDelay, toMessage } from '../tree/checks.js';
import { find } from '../tree/move.js';
import type { Node } from '../tree/node.js';
import type { Clock } from '../types/clock.js';
import type { ScheduleOptions } from '../types/context.js';
import { Result, type ResultDetails, type StopReason } from '../types/result.js';
import type { Message } from '../types/schema.js';
import { type Data, ownData, stageMessage, stageTimer, update } from './draft.js';
import { childrenOf } from './machine-view.js';
import type { MoveInputs } from './round.js';
import type { Scope } from './scope.js';
import { scopeOf, type Step, updateRequest } from './step.js';

/**
 * What a user's callback is given. Members that need `this` are getters, so that it can be
 * destructured and yet costs nothing for what is not asked for.
 *
 * While its step is open it writes to that step. Once the step has committed, as it has for a task
 * or effect, each action is a step of its own, tied to a visit. After a failure it is inert.
 */
export class Context {
  declare readonly _step: Step;
  declare readonly _node: Node;
  declare readonly _inputs: MoveInputs | undefined;
  declare _visit: Scope | undefined;
  /** If so it reads the step's own copy of the data, where a destructured `data` shows updates. */
  declare _mayUpdate: boolean;
  /** It has made a result that must not be lost. */
  declare _decided: boolean;

  constructor(step: Step, node: Node) {
    this._step = step;
    this._node = node;
    this._inputs = step._round._inputs;
    this._visit = undefined;
    this._mayUpdate = this._decided = false;
    if (step._round._extra) Object.assign(this, step._round._extra);
  }

  get message(): Message {
    return this._step._message;
  }

  get deps(): unknown {
    return evaluate(this._step._machine._options.deps) ?? EMPTY;
  }

  get clock(): Clock {
    return this._step._machine._clock;
  }

  get data(): Readonly<Data> {
    if (this._step._committed) return this._step._machine._data;
    return this._mayUpdate ? ownData(this._step) : this._step._draft._data;
  }

  get children(): object {
    return childrenOf(this._step._machine);
  }

  get input(): unknown {
    for (let inputs = this._inputs; inputs; inputs = inputs._earlier) {
      if (inputs._targets.includes(this._node)) return inputs._input;
      if (Object.hasOwn(inputs._byName ?? EMPTY, this._node.name))
        return inputs._byName![this._node.name];
    }
    return this._node.parent
      ? fail('MISSING_INPUT', this._node.name)
      : this._step._machine._options.input;
  }

  get signal(): AbortSignal {
    return (this._visit ?? scopeOf(this._step))._signal;
  }

  get matches(): (name: string) => boolean {
    return (name) =>
      (this._step._committed ? this._step._machine : this._step._draft)._configuration._matches(
        name,
      );
  }

  get update(): (name: string, change: (old: unknown) => unknown) => void {
    return (name, change) => act(this, update, this._node, name, change);
  }

  get merge(): (name: string, fields: object) => void {
    return (name, fields) =>
      this.update(name, (old) => {
        if (!isPlain(old) || !isPlain(fields)) fail('BAD_MERGE', this._node.name, name);
        const isSame = Object.keys(fields).every((key) => Object.is(old[key], fields[key]));
        return isSame ? old : { ...old, ...fields };
      });
  }

  get post(): (message: unknown) => void {
    return (given) => {
      const message = toMessage(given);
      if (this._step._committed) this._step._committed._post({ _message: message }, visitOf(this));
      else stageMessage(this._step, ['posted', message]);
    };
  }

  get emit(): (message: unknown) => void {
    return (given) => {
      act(this, stageMessage, ['emitted', toMessage(given)]);
    };
  }

  get tell(): (state: string, message: unknown, key?: string) => void {
    return (state, given, key) => {
      const message = toMessage(given);
      if (!find(this._node, state).config.machine) fail('NO_MACHINE', state);
      act(this, (step) =>
        stageMessage(step, ['told', { state, key, message }, step._draft._changes._exits.length]),
      );
    };
  }

  get schedule(): (message: unknown, options: ScheduleOptions) => void {
    return (given, options) => {
      const { name, delay, repeat, owner = this._node.name } = options ?? EMPTY;
      const order = {
        _delay: checkDelay(this._node.name, delay, repeat ? 1 : 0),
        _info: { message: toMessage(given), ...(repeat && { repeat: delay }) },
        _owner: find(this._node, owner),
        _key: name,
      };
      act(this, stageTimer, order);
    };
  }

  get cancel(): (name: string) => void {
    return (name) => act(this, stageTimer, { _delay: Infinity, _owner: this._node, _key: name });
  }

  get isScheduled(): (name: string) => boolean {
    return (name) => {
      const owner = this._step._machine._timers?.get(name)?._owner;
      if (this._step._committed) return !!owner;
      const order = this._step._draft._timers?.findLast((order) => order._key === name);
      return order
        ? order._delay < Infinity
        : !!owner && !this._step._draft._changes._exits.includes(owner);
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
  ctx._decided = true;
  return result;
}

/** The visit that a context acts for, once its step has committed. */
export const visitOf = (ctx: Context): Scope =>
  (ctx._visit ??= ctx._step._committed!._visitOf(ctx._node));

type Action<Args extends unknown[]> = (step: Step, ...args: Args) => void;

/** The arguments are passed along, since a closure for each update would slow it by a tenth. */
function act<Args extends unknown[]>(ctx: Context, action: Action<Args>, ...args: Args): void {
  if (ctx._step._committed) actInNewStep(ctx, action, args);
  else action(ctx._step, ...args);
}

function actInNewStep<Args extends unknown[]>(
  ctx: Context,
  action: Action<Args>,
  args: Args,
): void {
  const run = (ctx: Context): void => action(ctx._step, ...args);
  ctx._step._committed!._post(updateRequest(ctx._node, { run }), visitOf(ctx));
}
