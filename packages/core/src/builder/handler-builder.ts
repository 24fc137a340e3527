import { andThen, listOf } from '../base/values.js';
import type { AnySchema, HandlerContext, HandlerFields, Result } from '../index.js';
import { actsOf, inTurn } from './actions.js';
import type { Chain, HandlerBuilder, VerbOptions, Verbs } from './handler-types.js';
import { type Ledger, markUsed } from './ledger.js';
import { type Callback, checkFields, checkFunction, checkKey, ensure, named } from './util.js';

type AnyVerbs = Verbs<AnySchema, unknown, unknown>;
type AnyChain = Chain<AnySchema, unknown, unknown>;
export type DescribeHandler = (m: HandlerBuilder<AnySchema, unknown>) => void;

const VERB_FIELDS = ['action', 'label', 'description'];

/** Runs a user's description of a handler, and returns its branches as the engine's alternatives. */
export function branchesOf(
  state: string,
  trigger: string,
  describe: DescribeHandler,
  ledger: Ledger,
): HandlerFields[] {
  const branches: HandlerFields[] = [];
  const add = (branch: HandlerFields): void => {
    const isOpen = branches.every(({ when }) => when);
    ensure(
      isOpen,
      state,
      `its handler for ${trigger} has a branch that cannot be reached. Remove it.`,
    );
    branches.push(branch);
  };
  const addOnly = (branch: HandlerFields): void => {
    ensure(
      !branches.length,
      state,
      `its handler for ${trigger} says two things. Use when and otherwise.`,
    );
    add(branch);
  };
  const branchOf = (describeBranch: DescribeHandler | ((m: AnyVerbs) => void)): HandlerFields => {
    const [branch] = branchesOf(state, trigger, describeBranch, ledger);
    ensure(!branch!.when, state, `its handler for ${trigger} has a when in a when. Use allOf.`);
    return branch!;
  };

  const chain: AnyChain = {
    when(guard, describeBranch, options = {}) {
      checkFunction(state, 'a guard', guard);
      checkFields(state, options, ['label']);
      add({
        ...branchOf(describeBranch),
        when: options.label ? named(options.label, guard) : guard,
      });
      return chain;
    },
    otherwise: (describeBranch) => add(branchOf(describeBranch)),
  };

  checkFunction(state, `the handler for ${trigger}`, describe);
  describe({ ...verbsOf(state, ledger, addOnly), when: chain.when });
  ensure(
    branches.length,
    state,
    `its handler for ${trigger} says nothing. Call goTo, stay or another verb.`,
  );
  return branches;
}

function verbsOf(state: string, ledger: Ledger, add: (branch: HandlerFields) => void): AnyVerbs {
  /** A diagram shows a label in place of the actions' names, so the label takes them in. */
  const actionsOf = (
    { action, label, description }: VerbOptions<never>,
    verb?: string,
  ): HandlerFields => {
    const run = inTurn(state, action);
    const title = label ?? verb;
    return { run, label: title && run ? `${title}: ${run.name}` : title, description };
  };

  /** A verb that a transition cannot express. */
  const addResult = (
    verb: string,
    options: VerbOptions<never>,
    result: (ctx: HandlerContext) => Result,
    can?: Callback,
  ): void => {
    const { run, ...notes } = actionsOf(options, verb);
    const handle = (ctx: never) => andThen(run?.(ctx), () => result(ctx));
    add({ handle, can, targets: [], ...notes });
  };

  return {
    act: actsOf(state, ledger) as unknown as AnyVerbs['act'],
    goTo(to, ...[options = {}]) {
      checkFields(state, options, [...VERB_FIELDS, 'input', 'inputs', 'reenter']);
      for (const key of Array.isArray(to) ? to : [to]) checkKey(state, 'a target', key);
      const { input, inputs, reenter } = options as HandlerFields;
      add({ to, input, inputs, reenter, ...actionsOf(options) });
    },
    stay(options = {}) {
      checkFields(state, options, VERB_FIELDS);
      add(actionsOf(options));
    },
    unhandled(options = {}) {
      checkFields(state, options, VERB_FIELDS);
      addResult(
        'unhandled',
        options,
        (ctx) => ctx.unhandled(),
        () => false,
      );
    },
    defer(options = {}) {
      checkFields(state, options, VERB_FIELDS);
      addResult('defer', options, (ctx) => ctx.defer());
    },
    stop(options = {}) {
      checkFields(state, options, [...VERB_FIELDS, 'reason']);
      addResult('stop', options, (ctx) => ctx.stop(options.reason));
    },
    handle(decide, options = {}) {
      checkFunction(state, 'what handle is given', decide);
      checkFields(state, options, ['targets', 'timeout', 'label', 'description']);
      for (const key of listOf(options.targets)) checkKey(state, 'a target', key);
      markUsed(decide);
      add({ ...options, handle: decide });
    },
  };
}
