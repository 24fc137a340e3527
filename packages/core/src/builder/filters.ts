import { andThen, listOf } from '../base/values.js';
import {
  type ActionContext,
  type AnySchema,
  combineHandlers,
  type HandlerContext,
  type HandlerFields,
  type MessageOf,
  type NameOf,
  type ReadContext,
  type Result,
  type StateDefinition,
  TreeStateError,
} from '../index.js';
import { type Callback, named } from './util.js';

type Decision = Result | Promise<Result>;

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

function filteredHandler(state: string, { on }: StateDefinition, filter: Filter): HandlerFields {
  const inner = combineHandlers({ on });
  const handle = (ctx: HandlerContext<AnySchema, never, never>): Decision =>
    andThen(
      filter.onMessage!(ctx, () => inner.handle(ctx)),
      (result) => {
        // Taking nothing to mean `stay` would swallow every message meant for an ancestor. The class
        // of results is not exported, so that only a context can make one.
        if (result instanceof ctx.stay().constructor) return result;
        const problem =
          "a filter's onMessage returned no result. Return next(), or one of its own.";
        throw new TreeStateError('LOST_MOVE', problem, { state });
      },
    );
  const can = (ctx: HandlerContext<AnySchema, never, never>): boolean =>
    filter.can!(ctx, () => inner.can(ctx));
  return {
    ...inner,
    ...(filter.onMessage && { handle, targets: filter.targets }),
    ...(filter.can && { can }),
  };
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
