import { andThen, EMPTY, isPromise } from '../base/values.js';
import { checkedMove, isSkipped, loses, runCode } from '../step/ask.js';
import { contextOf, passes, resultOf } from '../step/callbacks.js';
import type { Context } from '../step/context.js';
import type { Step } from '../step/step.js';
import { noteAnswer, noteQuestion, refusalOf } from '../step/verdict.js';
import { checkFields, ensure } from '../tree/checks.js';
import type { Node } from '../tree/node.js';
import { type Rule, rulesByType, rulesOf } from '../tree/rule.js';
import type { Refusal } from '../types/outcome.js';
import { Result } from '../types/result.js';
import type { HandlerDefinition, StateDefinition } from '../types/tree.js';
import { limitTime } from './advance.js';

/** One field of a state, with the handlers that it holds. */
export type HandlerField = Pick<
  StateDefinition,
  'on' | 'always' | 'after' | 'idle' | 'onDone' | 'onError' | 'onSnapshot'
>;

/** A handler object. `handle` gives a promise only if a handler that it runs is async. */
export interface CombinedHandler {
  readonly handle: (ctx: object) => Result | Promise<Result>;
  readonly can: (ctx: object) => boolean;
}

/**
 * Makes one handler function of a field's handlers, so that other code can see or replace their
 * result. They are asked and checked exactly as a state's own are. With `exclusive`, only the first
 * whose guard passes is run, even if it then declines.
 *
 * @example
 * const { handle, can } = combineHandlers({ on: { open: { when: isUnlocked, to: 'ajar' } } });
 * const logged = { can, handle: async (ctx) => log(await handle(ctx)) };
 */
export function combineHandlers(
  field: HandlerField,
  { exclusive }: { exclusive?: boolean } = EMPTY,
): CombinedHandler {
  checkFields(undefined, field, 'on always after idle onDone onError onSnapshot');
  const [[name, handlers] = ['on'], second] = Object.entries(field);
  ensure(!second, undefined, 'combineHandlers');

  const compile = (node: Node): ((type: string) => readonly Rule[]) => {
    if (name === 'on') return rulesByType(node, field.on);
    const rules = rulesOf(node, handlers as HandlerDefinition, name);
    return () => rules;
  };
  const compiled = new WeakMap<Node, ReturnType<typeof compile>>();
  const rulesFor = ({ _node: node, _step: step }: Context): readonly Rule[] => {
    ensure(!step._committed, node.name, 'combineHandlers');
    if (!compiled.has(node)) compiled.set(node, compile(node));
    return compiled.get(node)!(step._message.type);
  };

  return {
    handle: (ctx) => askInTurn((ctx as Context)._step, rulesFor(ctx as Context), [], exclusive),
    can(given) {
      const ctx = given as Context;
      for (const { _when: when, _can: can } of rulesFor(ctx)) {
        if (when && !passes(when, ctx)) continue;
        if (!can || passes(can, ctx)) return true;
        if (exclusive) break;
      }
      return false;
    },
  };
}

function askInTurn(
  step: Step,
  [rule, ...rest]: readonly Rule[],
  refusedBy: Refusal[],
  exclusive?: boolean,
): Result | Promise<Result> {
  if (!rule) return new Result(refusedBy.length ? 'refuse' : 'unhandled', undefined, { refusedBy });
  const askRest = (rules = rest) => askInTurn(step, rules, refusedBy, exclusive);
  const ctx = contextOf(step, rule._state, 'when');
  noteQuestion(step, rule);
  if (rule._when && !passes(rule._when, ctx)) {
    noteAnswer(step, rule, 'refused');
    refusedBy.push(refusalOf(rule, true));
    return askRest();
  }

  return andThen(resultFor(rule, ctx), (result) => {
    const { kind } = result;
    noteAnswer(step, rule, loses(step, rule) ? 'lost' : VERDICTS[kind]);
    if (kind === 'refuse')
      refusedBy.push(...(result.options?.refusedBy ?? [{ state: rule._state.name }]));
    return kind === 'refuse' || kind === 'unhandled' ? askRest(exclusive ? [] : rest) : result;
  });
}

const VERDICTS = {
  goTo: 'taken',
  stay: 'taken',
  stop: 'taken',
  defer: 'deferred',
  refuse: 'refused',
  unhandled: 'declined',
} as const;

/** Runs a rule whose guard has passed, and gives what it decides as a result. */
function resultFor(rule: Rule, ctx: Context): Result | Promise<Result> {
  const step = ctx._step;
  if (isSkipped(step, rule)) return ctx.unhandled();
  if (loses(step, rule)) return declaredMove(rule);

  const returned = runCode(rule, ctx);
  return andThen(isPromise(returned) ? inTime(step, rule, returned) : returned, (value) => {
    const result = resultOf(ctx, value, rule._decides);
    if (!result) return rule._move ? declaredMove(rule, ctx) : ctx.stay();
    if (result.kind !== 'goTo') return result;
    return checkedMove(step, rule, result) ? checked(result) : ctx.unhandled();
  });
}

/** Without a context, it carries no input. */
function declaredMove(
  { _fields: { to, reenter }, _input: input, _inputs: inputs }: Rule,
  ctx?: Context,
): Result {
  const carried = ctx && { ...(input && { input: input(ctx) }), inputs: inputs?.(ctx) };
  return checked(new Result('goTo', to, { reenter, ...carried }));
}

const checked = (result: Result): Result => Object.assign(result, { _checked: true });

const inTime = (step: Step, rule: Rule, work: PromiseLike<unknown>): Promise<unknown> =>
  new Promise((resolve, reject) => {
    const disarm = limitTime(step, rule, reject);
    Promise.resolve(work)
      .finally(() => disarm?.())
      .then(resolve, reject);
  });
