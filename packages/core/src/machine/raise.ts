import { NONE } from '../base/values.js';
import { lineage, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Machine } from '../types/machine.js';
import type { Message } from '../types/schema.js';
import type { Engine } from './engine.js';
import { ERRORS } from './mailbox.js';

/**
 * Offers an error to each `onError` at or above `node` in turn, as a step of its own, until one
 * handles it. As with nested `catch` blocks, one that throws passes its own error on.
 * `key` and `sender` are the nested machine that it came from, and `first` is a task's own `onError`.
 */
export function raise(
  engine: Engine,
  node: Node,
  error: unknown,
  key?: string,
  first: readonly Rule[] = NONE,
  sender?: Machine,
): void {
  const handlers = [first, ...lineage(node).map((each) => each._onError)].filter(
    (rules) => rules.length,
  );

  const offer = (error: unknown): void => {
    const rules = handlers.shift();
    if (!rules) return escalate(engine, error);
    engine._enqueue({
      _message: { type: '$error', state: node.name, error } as Message,
      _lane: ERRORS,
      _rules: rules,
      _sender: sender,
      _extra: { error, key },
      _claim: () => engine._configuration._has(rules[0]!._state),
      _hear(outcome) {
        if (outcome.status !== 'handled') offer('error' in outcome ? outcome.error : error);
      },
    });
  };
  offer(error);
}

/** For an error that none of a machine's states handles. */
export function escalate(engine: Engine, error: unknown): void {
  (engine._owner ?? engine)._report(error);
}

/** Runs code that belongs to no step. With a `node`, that state's `onError` hears a throw. */
export function attempt(engine: Engine, code: () => void, node?: Node): void {
  try {
    code();
  } catch (error) {
    if (node) raise(engine, node, error);
    else engine._report(error);
  }
}
