import { quote } from '../base/text.js';
import { listOf } from '../base/values.js';
import type { AnySchema, HandlerFields, StateDefinition } from '../index.js';
import { actsOf, inTurn, together } from './actions.js';
import { alternativesOf, type Trigger } from './chains.js';
import { branchesOf, type DescribeHandler } from './handler-builder.js';
import { type Ledger, markUsed } from './ledger.js';
import type { RootBuilder } from './state-types.js';
import {
  type Callback,
  checkFields,
  checkFunction,
  ensure,
  named,
  type OneOrMany,
} from './util.js';

type Chain = readonly HandlerFields[];
type Hook = 'onEnter' | 'onExit' | 'onTransition' | 'onStop';
type AnyBuilder = RootBuilder<AnySchema, unknown, unknown>;

/** Runs a user's description of a state, and returns the definition of what that state does. */
export function behaviourOf(
  state: string,
  describe: ((s: never) => void) | undefined,
  ledger: Ledger,
): StateDefinition {
  const on = new Map<string, Chain[]>();
  const chains = new Map<Trigger, Chain[]>();
  const hooks = new Map<Hook, Callback[]>();
  let effect: Callback | undefined;
  let task: { fields: HandlerFields; onError: Chain | undefined } | undefined;
  let isOpen = true;

  const record = (change: () => void): AnyBuilder => {
    ensure(isOpen, state, 'it is described already. Do all of that before your function returns.');
    change();
    return builder;
  };
  const append = <Name, T>(table: Map<Name, T[]>, name: Name, item: T): AnyBuilder =>
    record(() => table.set(name, [...(table.get(name) ?? []), item]));
  const addChain = (trigger: Trigger, describe: unknown, timing?: HandlerFields): AnyBuilder => {
    const branches = branchesOf(state, trigger, describe as DescribeHandler, ledger);
    return append(
      chains,
      trigger,
      branches.map((branch) => ({ ...branch, ...timing })),
    );
  };
  const hookAdder = (hook: Hook) => (actions: OneOrMany<Callback>) => {
    ensure(actions, state, `${hook} needs an action.`);
    const action = inTurn(state, actions);
    return action ? append(hooks, hook, action) : builder;
  };

  const builder: AnyBuilder = {
    act: actsOf(state, ledger) as AnyBuilder['act'],
    onEnter: hookAdder('onEnter'),
    onExit: hookAdder('onExit'),
    onTransition: hookAdder('onTransition'),
    onStop: hookAdder('onStop'),
    always: (describe) => addChain('always', describe),
    after: (delay, describe) => addChain('after', describe, { delay }),
    idle: (delay, describe) => addChain('idle', describe, { delay }),
    onDone: (describe) => addChain('onDone', describe),
    onError: (describe) => addChain('onError', describe),
    onMessage(given, describe) {
      const types = listOf<string>(given);
      const areTypes = types.length && types.every((type) => typeof type === 'string');
      ensure(areTypes, state, 'onMessage takes a message type, or a list of them.');
      const chain = branchesOf(
        state,
        types.map(quote).join(', '),
        describe as DescribeHandler,
        ledger,
      );
      for (const type of types) append(on, type, chain);
      return builder;
    },
    effect(code, options = {}) {
      checkFunction(state, 'an effect', code);
      checkFields(state, options, ['label']);
      ensure(!effect, state, 'it has an effect already. Join the two, or move one to a parent.');
      markUsed(code);
      return record(() => (effect = named(options.label ?? code.name, code)));
    },
    task(handle, options = {}) {
      checkFunction(state, 'a task', handle);
      checkFields(state, options, ['targets', 'label', 'onError']);
      ensure(!task, state, 'it has a task already. Join the two, or move one to a parent.');
      const { onError: describe, ...fields } = options;
      const onError =
        describe && branchesOf(state, "its task's error", describe as DescribeHandler, ledger);
      markUsed(handle);
      return record(() => (task = { fields: { ...fields, handle }, onError }));
    },
  };

  if (describe !== undefined) checkFunction(state, 'its description', describe);
  describe?.(builder as never);
  isOpen = false;

  const definition = (convert: typeof alternativesOf): StateDefinition => {
    const flat = (trigger: Trigger, list: Chain[], key?: string) =>
      list.flatMap((chain) => convert(trigger, chain, key));
    return {
      ...Object.fromEntries([...hooks].map(([hook, list]) => [hook, together(list)])),
      ...Object.fromEntries([...chains].map(([trigger, list]) => [trigger, flat(trigger, list)])),
      ...(on.size > 0 && {
        on: Object.fromEntries([...on].map(([type, list]) => [type, flat('on', list, type)])),
      }),
      ...(effect && { effect }),
      ...(task && {
        task: { ...task.fields, onError: task.onError && convert('onError', task.onError) },
      }),
    };
  };

  let isAsWritten = true;
  const runnable = definition((trigger, chain, key) => {
    const alternatives = alternativesOf(trigger, chain, key);
    isAsWritten &&= alternatives === chain;
    return alternatives;
  });
  return isAsWritten
    ? runnable
    : { ...runnable, meta: { drawAs: definition((_, chain) => chain) } };
}
