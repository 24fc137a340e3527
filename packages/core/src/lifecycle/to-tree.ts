import { isPromise } from '../base/values.js';
import {
  allOf,
  defineTree,
  type HandlerContext,
  type HandlerFields,
  noneOf,
  type Result,
  type Tree,
} from '../index.js';
import type { Definition, StatusChange } from './definition-types.js';
import type { CallOptions } from './lifecycle-types.js';
import { appliesIn, type Hook, type Rule, type Rules } from './rules.js';

/** The tree decides what an event does. Whoever runs it for a record does that, and hears why not. */
export interface Deps {
  readonly record: object;
  readonly carryOut?: (rule: Rule, change: StatusChange, moves: boolean) => Promise<void>;
  readonly onRefusal?: (guard: Hook) => void;
  /** A guard has thrown. */
  readonly onThrow?: (error: unknown) => void;
  /** A guard has returned a promise. */
  readonly onPromise?: () => void;
}

type Call = { type: string; args?: CallOptions };
type Context = HandlerContext<{ deps: Deps; messages: Call }, never, Call>;
type Guard = (ctx: Context) => boolean;

/** A state for each status, and a handler for each rule. */
export function toTree(definition: Definition, rules: Rules, initial: string): Tree {
  const { id, states, ordered } = definition;
  const { byEvent, fallback } = rules;
  const isBehind = (target: string, status: string): boolean =>
    !!ordered && states.indexOf(target) < states.indexOf(status);
  const statusIn = (ctx: Context): string => states.find((state) => ctx.matches(state))!;

  const follow = (ctx: Context, rule: Rule, target: string): Result | Promise<Result> => {
    const from = statusIn(ctx);
    const moves = !isBehind(target, from);
    const change = Object.freeze({ event: ctx.message.type, from, to: moves ? target : from });
    const result = (): Result => (moves ? ctx.goTo(target) : ctx.stay());
    return ctx.deps.carryOut?.(rule, change, moves).then(result) ?? result();
  };

  const handlerOf = (rule: Rule, status?: string): HandlerFields => ({
    when: guardOf(rule),
    can: ({ message: { args } }: Context) => args?.to === undefined || rule.to.includes(args.to),
    handle(ctx: Context) {
      const target = ctx.message.args?.to ?? (rule.to.length > 1 ? undefined : rule.to[0]);
      return rule.to.includes(target!) ? follow(ctx, rule, target!) : ctx.unhandled();
    },
    targets: rule.to.filter((target) => status === undefined || !isBehind(target, status)),
    label: labelOf(rule),
  });

  // An event that is the same in every status belongs to the root, where it is drawn once.
  const isGeneral = (list: readonly Rule[]): boolean => !ordered && list.every(({ from }) => !from);
  const handlersIn = (status?: string): Record<string, HandlerFields[]> =>
    Object.fromEntries(
      [...byEvent].flatMap(([event, list]) => {
        if (isGeneral(list) !== (status === undefined)) return [];
        const here = list.filter((rule) => status === undefined || appliesIn(rule, status));
        return here.length ? [[event, here.map((rule) => handlerOf(rule, status))]] : [];
      }),
    );

  const fallBack = (rule: Rule): HandlerFields => {
    const guard = guardOf(rule);
    const hasNoRule = (ctx: Context): boolean =>
      !!byEvent.get(ctx.message.type)?.every((each) => !appliesIn(each, statusIn(ctx)));
    return {
      when: guard ? allOf(hasNoRule, guard) : hasNoRule,
      can: () => false,
      handle: (ctx: Context) => follow(ctx, rule, rule.to[0]!),
      targets: rule.to,
      label: labelOf(rule),
    };
  };

  return defineTree({
    id,
    // A record's last status has no way out on purpose.
    meta: { allow: ['dead-end'] },
    initial,
    on: { ...handlersIn(), ...(fallback && { '*': fallBack(fallback) }) },
    states: Object.fromEntries(states.map((status) => [status, { on: handlersIn(status) }])),
  } as never);
}

/** One guard for a rule's `if` and `unless`, under a name that says what it asks. */
function guardOf(rule: Rule): Guard | undefined {
  const ask = (hook: Hook, refusing: boolean): Guard => {
    const guard: Guard = ({ deps, message }) => {
      try {
        const answer = hook.call(deps.record, message.args ?? {});
        if (isPromise(answer)) deps.onPromise?.();
        if (!!answer === refusing) deps.onRefusal?.(hook);
        return answer as boolean;
      } catch (error) {
        deps.onThrow?.(error);
        throw error;
      }
    };
    return Object.defineProperty(guard, 'name', { value: hook.name });
  };
  const guards = rule.if.map((hook) => ask(hook, false));
  if (rule.unless.length) guards.push(noneOf(...rule.unless.map((hook) => ask(hook, true))));
  return guards.length > 1 ? allOf(...guards) : guards[0];
}

function labelOf({ before, perform, after }: Rule): string | undefined {
  return [...before, ...perform, ...after].map(({ name }) => name || '…').join(', ') || undefined;
}
