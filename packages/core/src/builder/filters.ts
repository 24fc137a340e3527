import { listOf } from '../base/values.js';
import {
  type ActionContext,
  type AnySchema,
  type HandlerContext,
  type HandlerDefinition,
  type HandlerFields,
  type MessageOf,
  type NameOf,
  type ReadContext,
  type Result,
  type StateDefinition,
  TreeStateError,
} from '../index.js';
import { checkTargets, type Decision, declines, isResult, passes, perform } from './perform.js';
import { andThen, type Callback, named } from './util.js';

/**
 * Middleware around a state's own code. Each function may skip `next`, or replace what it returns.
 *
 * @example
 * const signedInOnly: Filter = { onMessage: (ctx, next) => (session.user ? next() : ctx.refuse()) };
 */
export interface Filter<S = AnySchema> {
  /** Around each message that reaches the state. `next` gives a promise if a handler is async. */
  onMessage?(ctx: HandlerContext<S, never, MessageOf<S>>, next: () => Decision): Decision;
  /** Answers `snapshot.can` for an `onMessage` that changes which messages are taken. */
  can?(ctx: ReadContext<S, never, MessageOf<S>>, next: () => boolean): boolean;
  /** Around the entry hook. The state is entered whether or not it calls `next`. */
  onEnter?(ctx: ActionContext<S>, next: () => unknown): unknown;
  /** Around the exit hook. The state is left whether or not it calls `next`. */
  onExit?(ctx: ActionContext<S>, next: () => unknown): unknown;
  /** Shows the filter in diagrams. */
  label?: string;
  /** Where `onMessage` may itself go. Diagrams draw these, and any other fails the step. */
  targets?: readonly NameOf<S>[];
}

/** A state's definition with one filter around it. */
export function filtered(state: string, config: StateDefinition, filter: Filter): StateDefinition {
  const { onMessage, can, onEnter, onExit } = filter;
  const around = (hook: 'onEnter' | 'onExit') => (ctx: ActionContext) =>
    filter[hook]!(ctx, () => config[hook]?.(ctx as never));
  const drawAs = drawn((config.meta?.drawAs as StateDefinition | undefined) ?? config, filter);
  return {
    ...config,
    ...((onMessage ?? can) && { on: { '*': filteredHandler(state, config, filter) } }),
    ...(onEnter && { onEnter: around('onEnter') }),
    ...(onExit && { onExit: around('onExit') }),
    meta: { ...config.meta, drawAs },
  };
}

const fieldsOf = (handler: HandlerDefinition): HandlerFields =>
  typeof handler === 'object'
    ? handler
    : typeof handler === 'string'
      ? { to: handler }
      : { handle: handler };

function filteredHandler(
  state: string,
  { on = {} }: StateDefinition,
  filter: Filter,
): HandlerFields {
  const fallback = listOf(on['*']).map(fieldsOf);
  const byType = new Map<string, readonly HandlerFields[]>();
  for (const [type, handlers] of Object.entries(on)) {
    if (type !== '*') byType.set(type, [...listOf(handlers).map(fieldsOf), ...fallback]);
  }
  const handlersFor = (ctx: HandlerContext) => byType.get(ctx.message.type) ?? fallback;

  const handle = (ctx: HandlerContext<AnySchema, never, never>): Decision => {
    if (!filter.onMessage) return ask(state, handlersFor(ctx), ctx);
    let inner: Result | undefined;
    const next = () => andThen(ask(state, handlersFor(ctx), ctx), (result) => (inner = result));
    return andThen(filter.onMessage(ctx, next), (result) => {
      // Taking nothing to mean `stay` would swallow every message meant for an ancestor.
      if (!isResult(result, ctx)) {
        const problem =
          "a filter's onMessage returned no result. Return next(), or one of its own.";
        throw new TreeStateError('LOST_MOVE', problem, { state });
      }
      if (result !== inner) checkTargets(state, result, filter.targets);
      return result;
    });
  };
  const can = (ctx: HandlerContext<AnySchema, never, never>): boolean => {
    const next = () =>
      handlersFor(ctx).some(({ when, can }) => passes(when, ctx) && passes(can, ctx));
    return filter.can ? filter.can(ctx, next) : next();
  };
  return { handle, can };
}

/** Asks handlers in turn until one takes the message. */
function ask(state: string, handlers: readonly HandlerFields[], ctx: HandlerContext): Decision {
  let refused = false;
  const askFrom = (start: number): Decision => {
    for (let i = start; i < handlers.length; i++) {
      const handler = handlers[i]!;
      if (passes(handler.when, ctx)) {
        return andThen(perform(state, handler, ctx), (result) => {
          refused ||= result.kind === 'refuse';
          return declines(result) ? askFrom(i + 1) : result;
        });
      }
      refused = true;
    }
    return refused ? ctx.refuse() : ctx.unhandled();
  };
  return askFrom(0);
}

/** What diagrams show of a filtered state: what was written, and the filter if it describes itself. */
function drawn(written: StateDefinition, filter: Filter): StateDefinition {
  const { label, targets } = filter;
  if (label === undefined && !targets) return written;
  const title = label ?? 'filter';
  const shown = { handle: () => {}, targets: targets ?? [], label: title };
  const hook = (field: 'onEnter' | 'onExit'): Callback => {
    const inner = written[field]?.name;
    const name =
      inner === undefined ? title : `${title}(${inner && inner !== field ? inner : '…'})`;
    return named(name, () => {});
  };
  return {
    ...written,
    ...(filter.onMessage && { on: { ...written.on, '*': [shown, ...listOf(written.on?.['*'])] } }),
    ...(filter.onEnter && { onEnter: hook('onEnter') }),
    ...(filter.onExit && { onExit: hook('onExit') }),
  };
}
