import { NONE } from '../base/values.js';
import { visitOf } from '../step/context.js';
import type { Draft } from '../step/draft.js';
import type { Engine } from './engine.js';
import { call } from './listeners.js';

/** Sends what a committed step posted, emitted and told, in the order that it asked. */
export function sendOutbox(engine: Engine, draft: Draft): void {
  draft._asyncHooks?.forEach(visitOf);
  for (const [kind, sent] of draft._outbox ?? NONE) {
    engine._explain?.(kind, sent);
    if (kind === 'told') engine._nesting?._tell(sent);
    else if (kind === 'posted') engine._post({ _message: sent });
    else call(engine._emitListeners, sent, engine);
  }
}
