import { andThen, isPromise, listOf } from '../base/values.js';
import { type ActionContext, type DataKey, type Message, TreeStateError } from '../index.js';
import type { Key } from './keys.js';
import { type Ledger, markUsed } from './ledger.js';
import {
  type Callback,
  checkFields,
  checkFunction,
  checkKey,
  ensure,
  named,
  type OneOrMany,
} from './util.js';

/** Something that a handler or hook does. Diagrams show it by its name. It may be async. */
export type Action<Context> = (ctx: Context) => unknown;

export interface Labelled {
  /** What diagrams show. */
  label?: string;
}

type Postable<Context> = Context extends { post: (message: infer M) => void } ? M : never;

type MessageSource<Context> =
  | { message: Postable<Context>; getMessage?: never }
  | {
      getMessage: (ctx: Context) => Postable<Context> | PromiseLike<Postable<Context>>;
      message?: never;
    };

interface Timing {
  /** Milliseconds. */
  delay: number;
  /** Deliver it again every `delay`. */
  repeat?: boolean;
  /** For `cancel` and `isScheduled`. A timer that has this name already is replaced. */
  name?: string;
  /** The state whose exit cancels it. Default: this one. */
  owner?: Key;
}

/** Makes labelled actions. Each must be given to a verb or a hook, or `build` throws. */
export interface Act<Context> {
  run(action: Action<Context>, options?: Labelled): Action<Context>;
  /** Replaces the data of this state or of another that is active. */
  updateData<Data>(
    key: DataKey<Data>,
    change: (data: NoInfer<Data>, ctx: Context) => NoInfer<Data>,
    options?: Labelled,
  ): Action<Context>;
  /** Queues a message for this machine. */
  post(options: MessageSource<Context> & Labelled): Action<Context>;
  /** Sets a timer that delivers a message. */
  schedule(options: MessageSource<Context> & Timing & Labelled): Action<Context>;
}

type Source = MessageSource<ActionContext> & Labelled;

const SOURCE_FIELDS = ['message', 'getMessage', 'label'];

export function actsOf(state: string, ledger: Ledger): Act<ActionContext> {
  return {
    run(action, options = {}) {
      checkFunction(state, 'an action', action);
      checkFields(state, options, ['label']);
      markUsed(action);
      return ledger.add(state, 'run', named(options.label ?? action.name, action));
    },
    updateData(key, change, options = {}) {
      checkKey(state, 'what updateData updates', key);
      checkFunction(state, "updateData's change", change);
      checkFields(state, options, ['label']);
      const action = named(options.label ?? `update ${key}`, (ctx: ActionContext) =>
        ctx.update(key as string, (data) => change(data as never, ctx)),
      );
      return ledger.add(state, 'updateData', action);
    },
    post(options) {
      checkFields(state, options, SOURCE_FIELDS);
      const action = sending(state, 'post', options, (ctx, message) => ctx.post(message));
      return ledger.add(state, 'post', action);
    },
    schedule(options) {
      checkFields(state, options, [...SOURCE_FIELDS, 'delay', 'repeat', 'name', 'owner']);
      const { delay, repeat, name, owner } = options;
      if (typeof delay !== 'number' || !(delay >= (repeat ? 1 : 0))) {
        const problem = `act.schedule needs a delay of ${repeat ? 1 : 0} or more milliseconds.`;
        throw new TreeStateError('BAD_DELAY', problem, { state });
      }
      const action = sending(state, 'schedule', options, (ctx, message) =>
        ctx.schedule(message, { delay, repeat, name, owner }),
      );
      return ledger.add(state, 'schedule', action);
    },
  };
}

function sending(
  state: string,
  verb: string,
  { message, getMessage, label }: Source,
  send: (ctx: ActionContext, message: Message | string) => void,
): Action<ActionContext> {
  const given = message === undefined ? 'neither' : 'both';
  const hasOne = (message === undefined) !== (getMessage === undefined);
  ensure(hasOne, state, `act.${verb} takes one of message and getMessage, and was given ${given}.`);
  if (!getMessage) {
    const type = typeof message === 'string' ? message : message?.type;
    ensure(typeof type === 'string', state, `the message of act.${verb} needs a type.`);
    return named(label ?? `${verb} ${type}`, (ctx) => send(ctx, message!));
  }
  checkFunction(state, 'getMessage', getMessage);
  return named(label ?? verb, (ctx) => andThen(getMessage(ctx), (made) => send(ctx, made)));
}

/** One function that runs actions in turn, each waiting for an async one before it. */
export function inTurn(
  state: string,
  given: OneOrMany<Callback> | undefined,
): Callback | undefined {
  const actions = listOf(given);
  for (const action of actions) checkFunction(state, 'an action', action);
  actions.forEach(markUsed);
  if (actions.length < 2) return actions[0] && named(nameOf(actions), actions[0]);
  return named(nameOf(actions), (ctx: never) =>
    actions.reduce<unknown>((before, action) => andThen(before, () => action(ctx)), undefined),
  );
}

/** One function that starts all hooks within the step, though an earlier one is async. */
export function together(hooks: readonly Callback[]): Callback | undefined {
  if (hooks.length < 2) return hooks[0];
  return named(nameOf(hooks), (ctx: never) => {
    const pending: PromiseLike<unknown>[] = [];
    try {
      for (const hook of hooks) {
        const returned = hook(ctx);
        if (isPromise(returned)) pending.push(returned);
      }
    } catch (error) {
      // The step fails with this error, and nobody is left to hear of those still running.
      void Promise.allSettled(pending);
      throw error;
    }
    return pending.length ? Promise.all(pending) : undefined;
  });
}

/** JavaScript names an inline function after the field that holds it, which tells nothing. */
const nameOf = (actions: readonly Callback[]): string =>
  actions.map(({ name }) => (name && name !== 'action' ? name : '…')).join(', ');
