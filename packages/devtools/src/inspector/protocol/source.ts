import type { Redactor } from '../../values/index.js';
import type { Command, Reply } from './commands.js';
import type { Update } from './updates.js';

/** Where a panel's machines come from: a recording in this page, or one at the end of a wire. */
export interface Source {
  /** Each connection begins with all that the source still holds. */
  connect(listener: Listener): Connection;
}

export interface Listener {
  /** The values that this listener must not see. */
  readonly hides?: Redactor;
  receive(updates: readonly Update[]): void;
  /** There is news to flush. It may be called within a step of the app, so it must be cheap. */
  changed(): void;
}

export interface Connection {
  /** Has the listener receive whatever it has not yet, before this returns. */
  flush(): void;
  /** It never rejects. */
  perform(command: Command): Promise<Reply>;
  close(): void;
}
