import { NONE } from '../base/values.js';
import { lineage, type Node } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { Engine } from './engine.js';
import { ERRORS } from './mailbox.js';

/**
 * Offers an error to each `onError` at or above `node` in turn, as a step of its own, until one
 * handles it. As with nested `catch` blocks, one that throws passes its own error on.
 * `key` names the nested machine that it came from, and `first` is a task's own `onError`.
 */
export function raise(
  engine: Engine,
  node: Node,
  error: unknown,
  key?: string,
  first: readonly Rule[] = NONE,
): void {
  const handlers = [first, ...lineage(node).map((each) => each.onError)].filter((r) => r.length);

  const offer = (error: unknown): void => {
    const rules = handlers.shift();
    if (!rules) return engine.escalate(error);
    const message = { type: '$error', state: node.name, error };
    engine.enqueue(
      {
        message,
        rules,
        extra: { error, key },
        claim: () => engine.configuration.has(rules[0]!.state),
        hear(outcome) {
          if (outcome.status !== 'handled') offer('error' in outcome ? outcome.error : error);
        },
      },
      ERRORS,
    );
  };
  offer(error);
}
