import { quote } from '../base/text.js';
import { listOf } from '../base/values.js';
import type { AnySchema, HandlerFields, StateDefinition } from '../index.js';
import { actsOf, inTurn, together } from './actions.js';
import { alternativesOf, type Trigger } from './chains.js';
import { branchesOf, type DescribeHandler } from './handler-builder.js';
import { type Ledger, markUsed } from './ledger.js';
import type { OwnerBuilder, RootBuilder } from './state-types.js';
import {
  type Callback,
  checkFields,
  checkFunction,
  ensure,
  named,
  type OneOrMany,
} from './util.js';

type Chain = readonly HandlerFields[];
type Task = { fields: HandlerFields; onDone?: Chain; onError?: Chain };
type Hook = 'onEnter' | 'onExit' | 'onTransition' | 'onStop';
type AnyBuilder = RootBuilder<AnySchema, unknown, unknown> &
  OwnerBuilder<AnySchema, unknown, AnySchema>;

/** A task that is alone stays out of a list, where its events would carry an index. */
const oneOrMany = <T>(list: readonly T[]): OneOrMany<T> => (list.length > 1 ? list : list[0]!);

/** Runs a user's description of a state, and returns the definition of what that state does. */
export function behaviourOf(
  state: string,
  describe: ((s: never) => void) | undefined,
  ledger: Ledger,
): StateDefinition {
  const on = new Map<string, Chain[]>();
  const chains = new Map<Trigger, Chain[]>();
  const hooks = new Map<Hook, Callback[]>();
  const effects: Callback[] = [];
  const tasks: Task[] = [];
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
    onSnapshot: (describe) => addChain('onSnapshot', describe),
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
      markUsed(code);
      return record(() => effects.push(named(options.label ?? code.name, code)));
    },
    task(code: Callback, options: { onDone?: unknown; onError?: unknown } = {}) {
      checkFunction(state, 'a task', code);
      checkFields(state, options, ['targets', 'onDone', 'onError', 'label', 'description']);
      const { onDone, onError, ...notes } = options;
      const chainOf = (what: string, describe: unknown): Chain | undefined =>
        describe === undefined
          ? undefined
          : branchesOf(state, `its task's ${what}`, describe as DescribeHandler, ledger);
      const task = {
        fields: { ...notes, ...(onDone === undefined ? { handle: code } : { run: code }) },
        onDone: chainOf('result', onDone),
        onError: chainOf('error', onError),
      };
      markUsed(code);
      return record(() => tasks.push(task));
    },
  };

  if (describe !== undefined) checkFunction(state, 'its description', describe);
  describe?.(builder as never);
  isOpen = false;

  const definition = (convert: typeof alternativesOf): StateDefinition => {
    const flat = (trigger: Trigger, list: Chain[], key?: string) =>
      list.flatMap((chain) => convert(trigger, chain, key));
    const taskOf = ({ fields, onDone, onError }: Task): HandlerFields => ({
      ...fields,
      ...(onDone && { onDone: convert('onDone', onDone) }),
      onError: onError && convert('onError', onError),
    });
    return {
      ...Object.fromEntries([...hooks].map(([hook, list]) => [hook, together(list)])),
      ...Object.fromEntries([...chains].map(([trigger, list]) => [trigger, flat(trigger, list)])),
      ...(on.size > 0 && {
        on: Object.fromEntries([...on].map(([type, list]) => [type, flat('on', list, type)])),
      }),
      ...(effects.length > 0 && { effect: oneOrMany(effects) }),
      ...(tasks.length > 0 && { task: oneOrMany(tasks.map(taskOf)) }),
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
